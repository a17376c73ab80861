//! Tunstall's code: words of varying length, each sent in the same number of bits.
//!
//! ```
//! use bitlens_codec::{Silent, digits::Digits, tunstall::Dictionary};
//!
//! let dictionary = Dictionary::grow(&[3, 1], 2, &mut Silent)?;
//! assert_eq!(dictionary.word(1), [0, 0, 1]);
//!
//! let mut digits = Digits::new(2);
//! dictionary.encode(&[0u8, 0, 1, 1, 0], &mut digits, &mut Silent)?;
//! assert_eq!(digits.to_string(), "011100");
//!
//! let mut decoded: Vec<u8> = Vec::new();
//! dictionary.decode(&mut digits.reader(), 5, &mut decoded, &mut Silent)?;
//! assert_eq!(decoded, [0, 0, 1, 1, 0]);
//! # Ok::<(), bitlens_codec::tunstall::Error>(())
//! ```

mod diagnosis;
mod dictionary;
mod error;
mod growth;
mod stream;

use serde::Serialize;

pub use diagnosis::Slip;
pub use dictionary::{Dictionary, Node};
pub use error::Error;

use crate::digits::{Digits, width};
use crate::model::{self, Model};
use crate::{Request, Silent, request};

/// The most bits in a codeword.
pub const MAX_BLOCK: u32 = 16;
/// The most in a request, whose result spells out every word.
pub const MAX_TRACED_BLOCK: u32 = 12;

/// One thing that the builder, the encoder or the decoder did.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(tag = "event", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Event {
    /// The most probable leaf was given a child for every symbol.
    Expanded {
        /// The leaf, as an index of [`Dictionary::nodes`].
        node: u32,
        /// Whether another leaf was as probable.
        tie: bool,
    },
    /// A word was sent or received.
    Word {
        /// Its number, which is its codeword.
        code: u32,
        /// Its place in the text.
        start: usize,
        /// How many of its symbols are in the text: all, unless the text ends inside it.
        length: usize,
    },
}

/// The settings of a `tunstall` request.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Settings {
    /// The bits in a codeword, if the request gives them.
    pub block: Option<u32>,
}

impl Settings {
    /// Checks the request's keys.
    pub fn from_request(request: &Request) -> Result<Self, request::Error> {
        request.allow_only(&[&["model", "block"]])?;
        Ok(Self { block: request.integer("block", 1..=MAX_TRACED_BLOCK)? })
    }

    /// The block given, or else one bit more than so many symbols need.
    pub fn block_for(self, symbols: usize) -> u32 {
        self.block.unwrap_or((width(symbols as u64, 2) + 1).min(MAX_TRACED_BLOCK))
    }
}

/// The result of a `tunstall` request.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Trace {
    /// The encoded text.
    pub digits: Digits,
    /// What the decoder makes of `digits` and the text's length.
    pub decoded: String,
    /// The leaves, in dictionary order.
    pub words: Vec<String>,
    /// The growth of the tree, then the encoding.
    pub steps: Vec<Event>,
}

/// Grows the request's tree, encodes its text and decodes it again.
pub fn trace(request: &Request) -> Result<Trace, Error> {
    let settings = Settings::from_request(request)?;
    let model = Model::from_request(request)?;
    let alphabet = model.alphabet();
    let text = alphabet.spell(request.text_or_empty("text")?).map_err(model::Error::from)?;
    let (mut steps, mut digits, mut decoded) = (Vec::new(), Digits::new(2), Vec::new());
    let dictionary = Dictionary::grow(model.counts(), settings.block_for(model.counts().len()), &mut steps)?;
    dictionary.encode(&text, &mut digits, &mut steps)?;
    dictionary.decode(&mut digits.reader(), text.len(), &mut decoded, &mut Silent)?;
    let words = (0..dictionary.leaves().len() as u32).map(|code| alphabet.text(&dictionary.word(code)));
    Ok(Trace { digits, decoded: alphabet.text(&decoded), words: words.collect(), steps })
}
