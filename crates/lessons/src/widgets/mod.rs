//! Figures and settings that several lessons share.
pub mod bar_rows;
pub mod halves;
pub mod message;
pub mod source;
pub mod tile_strip;
pub mod tree;

pub mod output_strip;
pub mod place_strip;
pub mod source_fields;
pub mod tape;
pub mod token_row;
pub mod typed_tokens;
