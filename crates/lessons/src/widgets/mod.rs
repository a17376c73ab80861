//! Figures, settings and readers that several lessons share.

pub mod bar_rows;
pub mod damage;
pub mod halves;
pub mod message;
pub mod notation;
pub mod output_strip;
pub mod place_strip;
pub mod source;
pub mod source_fields;
pub mod tape;
pub mod tile_strip;
pub mod token_row;
pub mod tree;
pub mod typed_tokens;
