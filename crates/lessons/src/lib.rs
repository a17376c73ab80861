//! The bitlens lessons as plain data: figures, narration, tables and exercises.
//!
//! Nothing here knows of a browser. A lesson turns a request into a [`kit::Run`], and every
//! frame is a pure function of that run and a step, so the page, the exports, the command line
//! and the tests all see the same thing.

#![forbid(unsafe_code)]

#[macro_use]
pub mod kit;

pub mod course;
pub mod export;
pub mod link;
pub mod widgets;
pub mod worksheet;

#[cfg(test)]
mod audit;

pub use course::{COURSE, Course, Listing, MENU, find};
