//! Figures and settings that several lessons share.
pub mod tree;
