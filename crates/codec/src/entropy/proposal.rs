use super::Error;
use crate::Request;
use crate::digits::{DigitSink, Digits, width};
use crate::order::sort_indices;
use crate::prefix::count_off;
use crate::request::{self, Expected, Value};

/// The longest codeword that can be proposed.
pub const MAX_LENGTH: u8 = 64;

/// Where the codewords of a [`Proposal`] come from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    /// Nothing was given, so all have the least length that tells the symbols apart.
    FixedLength,
    /// Their lengths were given, and they are numbered canonically. If the Kraft sum is above 1,
    /// the numbering runs out and begins again.
    Lengths,
    /// They were given.
    Codewords,
}

/// A codeword for each symbol, which need not make a prefix code.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Proposal {
    origin: Origin,
    codewords: Vec<Digits>,
    /// The symbols in the dictionary order of their codewords.
    pub(super) sorted: Vec<u32>,
}

impl Proposal {
    /// The `lengths` or `codewords` of an `entropy` request whose model has so many symbols.
    /// Each is a list, or a string with spaces, commas or the like between its entries.
    pub fn from_request(request: &Request, symbols: usize) -> Result<Self, Error> {
        request.allow_only(&[&["model", "lengths", "codewords"]])?;
        let (origin, codewords): (_, Vec<Digits>) = match (request.get("lengths"), request.get("codewords")) {
            (Some(_), Some(_)) => return Err(Error::BothGiven),
            (Some(lengths), None) => {
                let lengths: Result<Vec<_>, _> = entries("lengths", lengths, symbols)?.map(length).collect();
                (Origin::Lengths, count_off(&lengths?).codewords)
            }
            (None, Some(words)) => {
                let words: Result<_, _> = entries("codewords", words, symbols)?.map(codeword).collect();
                (Origin::Codewords, words?)
            }
            (None, None) => {
                let length = width(symbols as u64, 2).max(1) as u8;
                (Origin::FixedLength, count_off(&vec![length; symbols]).codewords)
            }
        };
        let mut sorted: Vec<u32> = (0..symbols as u32).collect();
        sort_indices(&mut sorted, &|one, other| codewords[one].values().cmp(codewords[other].values()));
        Ok(Self { origin, codewords, sorted })
    }

    /// Where the codewords come from.
    pub fn origin(&self) -> Origin {
        self.origin
    }

    /// Each symbol's codeword.
    pub fn codewords(&self) -> &[Digits] {
        &self.codewords
    }

    /// The length of each codeword.
    pub fn lengths(&self) -> Vec<u8> {
        self.codewords.iter().map(|codeword| codeword.len() as u8).collect()
    }

    /// Two symbols of which the first's codeword begins the second's, unless the code is
    /// prefix-free.
    pub fn clash(&self) -> Option<(u32, u32)> {
        // In dictionary order, a word that begins any other begins the next.
        let mut neighbours = self.sorted.iter().copied().zip(self.sorted.iter().copied().skip(1));
        neighbours.find(|&(short, long)| self.bits(long).starts_with(self.bits(short)))
    }

    pub(super) fn bits(&self, symbol: u32) -> &[u8] {
        self.codewords[symbol as usize].values()
    }

    pub(super) fn put(&self, symbol: u32, sink: &mut Digits) {
        self.bits(symbol).iter().for_each(|&bit| sink.put(bit.into(), 1));
    }
}

fn entries(key: &'static str, value: &Value, symbols: usize) -> Result<std::vec::IntoIter<String>, Error> {
    let entry = |value: &Value| match value {
        Value::Text(text) => Some(text.clone()),
        Value::Integer(number) => Some(number.to_string()),
        _ => None,
    };
    let is_gap = |mark: char| mark.is_whitespace() || ",;|·[]{}()'\"".contains(mark);
    let entries: Option<Vec<String>> = match value {
        Value::List(values) => values.iter().map(entry).collect(),
        other => entry(other)
            .map(|text| text.split(is_gap).filter(|it| !it.is_empty()).map(String::from).collect()),
    };
    let entries = entries.ok_or(request::Error::wrong_type(key, Expected::Text))?;
    if entries.len() != symbols {
        return Err(Error::WrongCount { key, entries: entries.len(), symbols });
    }
    Ok(entries.into_iter())
}

fn length(entry: String) -> Result<u8, Error> {
    entry.parse().ok().filter(|length| (1..=MAX_LENGTH).contains(length)).ok_or(Error::NotALength { entry })
}

fn codeword(entry: String) -> Result<Digits, Error> {
    let fits = |bits: &Digits| bits.len() == entry.len() && (1..=MAX_LENGTH.into()).contains(&bits.len());
    Digits::parse(&entry, 2).ok().filter(fits).ok_or(Error::NotACodeword { entry })
}
