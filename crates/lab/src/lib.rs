//! The experiment of a compression course: many codecs on many files, by size, time and memory.
//!
//! The page's lab, `bitlens compare` and the benchmarks all measure through this crate. It knows
//! neither clock nor allocator: each program lends its own as a [`Probe`].

#![forbid(unsafe_code)]
#![deny(missing_docs)]

pub mod contender;
pub mod job;
pub mod report;
pub mod statistics;
pub mod test_set;

mod facts;
mod measurement;
mod probe;

pub use facts::{Facts, Kind};
pub use measurement::{Measurement, measure};
pub use probe::{Cost, Probe, cost_of};
