//! What the LZ77 and LZSS lessons share: all but their settings, examples and introductions.

mod check;
mod exercise;
mod figure;
mod narration;
mod notation;
mod practice;
mod recording;
mod run;
mod settings;
mod timeline;
pub(crate) mod wording;

use bitlens_codec::sliding::{Coder, Convention, Error};

use crate::kit::{Request, Text};
pub(crate) use exercise::exercise;
pub(crate) use recording::run;
pub(crate) use settings::{affixes, choice, edited, fields, summary};

/// One of the two codecs.
#[derive(Clone, Copy)]
pub(crate) struct Codec {
    pub name: fn() -> Text,
    pub coder: fn(&Request) -> Result<Coder, Error>,
    pub conventions: fn(&Request) -> Vec<Convention>,
}

#[cfg(test)]
mod tests;
