//! LZW: the dictionary starts as the alphabet, so only the numbers of phrases are sent. The symbol
//! that ends one phrase's search is the first of the next phrase.
//!
//! ```
//! use bitlens_codec::dictionary::Length;
//! use bitlens_codec::digits::{BitReader, BitWriter, DigitSink};
//! use bitlens_codec::{Silent, lzw};
//!
//! let settings = lzw::Settings::new(256, 0, Some(lzw::TWELVE_BITS))?;
//! let mut writer = BitWriter::default();
//! lzw::encode(b"abababa", &settings, &mut writer, &mut Silent)?;
//! assert_eq!(writer.written(), 4 * 9);
//!
//! let (bytes, mut text) = (writer.finish(), Vec::<u8>::new());
//! lzw::decode(&mut BitReader::new(&bytes, 36), &settings, Length::AtMost(100), &mut text, &mut Silent)?;
//! assert_eq!(text, b"abababa");
//! # Ok::<(), lzw::Error>(())
//! ```

mod decode;

pub use decode::{decode, decode_tokens};

use crate::alphabet::{Alphabet, Symbol};
pub use crate::dictionary::Error;
use crate::dictionary::{self, Entry, Event, Fields, Node, Source, Token, Trie};
use crate::digits::{DigitSink, width};
use crate::{Observer, Request};

/// The bound at which the codes of bytes grow from 9 to 12 bits.
pub const TWELVE_BITS: u32 = 1 << 12;

/// The largest alphabet, and the largest first index.
const MAX_START: u32 = 1 << 16;
const MAX_BOUND: u32 = 1 << 24;

/// The result of an `lzw` request.
pub type Trace = dictionary::Trace<u32>;

/// What encoder and decoder agree on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Settings {
    alphabet: u32,
    first_index: u32,
    max_codes: Option<u32>,
}

impl Settings {
    /// The symbols of an alphabet of this size get the codes from `first_index` up.
    ///
    /// With `max_codes`, every code is below it. The code after the alphabet's is then reserved,
    /// and is sent to empty the dictionary when an entry finds no room.
    pub fn new(alphabet: u32, first_index: u32, max_codes: Option<u32>) -> Result<Self, Error> {
        let request = Request::default()
            .with("symbols", i64::from(alphabet))
            .with("first_index", i64::from(first_index));
        let request =
            max_codes.into_iter().fold(request, |request, bound| request.with("max_codes", i64::from(bound)));
        Self::checked(&request, request.required_integer("symbols", 1..=MAX_START)?)
    }

    /// Reads `first_index` and `max_codes`, and refuses keys that LZW does not have.
    pub fn from_request(request: &Request, alphabet: &Alphabet) -> Result<Self, Error> {
        dictionary::allow_only(request, &["first_index", "max_codes"])?;
        Self::checked(request, alphabet.size())
    }

    fn checked(request: &Request, alphabet: u32) -> Result<Self, Error> {
        let first_index = request.integer("first_index", 0..=MAX_START)?.unwrap_or(0);
        // There must be room for the reset code and one phrase.
        let max_codes = request.integer("max_codes", first_index + alphabet + 2..=MAX_BOUND)?;
        Ok(Self { alphabet, first_index, max_codes })
    }

    /// The code of the alphabet's first symbol.
    pub fn first_index(&self) -> u32 {
        self.first_index
    }

    /// The bound on the codes, if there is one.
    pub fn max_codes(&self) -> Option<u32> {
        self.max_codes
    }

    /// The code that empties a bounded dictionary.
    #[inline]
    pub fn reset_code(&self) -> Option<u32> {
        self.max_codes.map(|_| self.first_index + self.alphabet)
    }

    /// The code of the first phrase of two symbols.
    #[inline]
    pub fn first_phrase(&self) -> u32 {
        self.first_index + self.alphabet + u32::from(self.max_codes.is_some())
    }
}

#[inline]
fn fields(index: u32, choices: u32, base: u32) -> Fields {
    Fields {
        token: Token { index, symbol: None },
        choices,
        index_width: width(choices.into(), base),
        symbol_width: 0,
    }
}

#[inline]
fn put(index: u32, choices: u32, digits: &mut impl DigitSink) -> Fields {
    let fields = fields(index, choices, digits.base());
    digits.put(index.into(), fields.index_width);
    fields
}

/// Writes the codes of `text` to `digits`.
pub fn encode<S: Symbol>(
    text: &[S],
    settings: &Settings,
    digits: &mut impl DigitSink,
    observer: &mut impl Observer<Event>,
) -> Result<(), Error> {
    dictionary::check_text(text, settings.alphabet)?;
    let Some((&first, rest)) = text.split_first() else { return Ok(()) };
    let mut trie = Trie::new(settings.first_phrase());
    let (mut phrase, mut start) = (Node::root(settings.first_index + first.into()), 0);
    observer.observe(|| Event::Follow { at: 0, index: phrase.index });
    for (&next, at) in rest.iter().zip(1..) {
        phrase = match trie.child(phrase, next.into()) {
            Some(longer) => longer,
            None => {
                observer.observe(|| Event::Miss { at });
                let (index, symbol) = (trie.next(), next.into());
                let fields = put(phrase.index, index, digits);
                observer.observe(|| Event::Write(fields));
                if settings.max_codes == Some(index) {
                    let fields = put(settings.first_phrase() - 1, index, digits);
                    observer.observe(|| Event::Write(fields));
                    trie.clear();
                    observer.observe(|| Event::Reset);
                } else {
                    trie.add(phrase, symbol);
                    observer.observe(|| {
                        Event::Add(Entry {
                            index,
                            parent: phrase.index,
                            symbol,
                            at: start,
                            length: at + 1 - start,
                        })
                    });
                }
                start = at;
                Node::root(settings.first_index + symbol)
            }
        };
        observer.observe(|| Event::Follow { at, index: phrase.index });
    }
    let fields = put(phrase.index, trie.next(), digits);
    observer.observe(|| Event::Write(fields));
    Ok(())
}

/// Encodes the request's text and decodes it again, with every step.
pub fn trace(request: &Request) -> Result<Trace, Error> {
    let source = Source::from_request(request)?;
    let settings = Settings::from_request(request, &source.alphabet)?;
    source.trace(
        |digits, steps| encode(&source.symbols, &settings, digits, steps),
        |digits, text, steps| decode(digits, &settings, source.length(), text, steps),
        |token| token.index,
    )
}
