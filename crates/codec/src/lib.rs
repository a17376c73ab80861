//! Textbook lossless coders that report every step they take.
//!
//! Each coder is written once. It tells an [`Observer`] what it does: a lesson records the
//! events in a `Vec`, and file compression passes [`Silent`], which compiles away.

#![forbid(unsafe_code)]
#![deny(missing_docs)]

pub mod alphabet;
pub mod arithmetic;
pub mod compare;
pub mod deflate;
pub mod dictionary;
pub mod digits;
pub mod entropy;
pub mod fastlz;
pub mod file;
pub mod gzip;
pub mod lz77;
pub mod lz77_arithmetic;
pub mod lz78;
pub mod lzss;
pub mod lzw;
pub mod media;
pub mod model;
pub mod prefix;
pub mod request;
pub mod sliding;
pub mod tunstall;

mod checksum;
mod fault;
mod matching;
mod observer;
mod order;
mod output;
mod trace;

pub use fault::{Fault, Refusal};
pub use matching::MatchIndex;
pub use observer::{Observer, Silent};
pub use request::Request;
pub use trace::{Trace, trace};
