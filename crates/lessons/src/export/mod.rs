//! Figures and tables in other programs' formats. In each, users' text stays text.

mod latex;
pub mod svg;
mod table;

pub use table::{Table, csv_cell};
