//! Figures and settings that several lessons share.
pub mod tile_strip;
pub mod tree;
