use super::{Error, Length, MAX_LENGTH};
use crate::alphabet::Symbol;
use crate::output::repeat;

/// A decoder's text. Every phrase is a stretch of it, so it serves as the dictionary too.
pub(crate) struct Output<'a, S> {
    pub symbols: &'a mut Vec<S>,
    limit: usize,
    is_exact: bool,
}

impl<'a, S: Symbol> Output<'a, S> {
    pub fn new(symbols: &'a mut Vec<S>, length: Length) -> Self {
        symbols.clear();
        let (Length::AtMost(limit) | Length::Exactly(limit)) = length;
        Self { symbols, limit: limit.min(MAX_LENGTH), is_exact: matches!(length, Length::Exactly(_)) }
    }

    /// Like [`Output::new`], for a decoder of digits.
    pub fn for_digits(symbols: &'a mut Vec<S>, length: Length, alphabet: u32) -> Result<Self, Error> {
        let output = Self::new(symbols, length);
        if alphabet == 1 && !output.is_exact { Err(Error::LengthNeeded) } else { Ok(output) }
    }

    #[inline]
    pub fn end(&self) -> u32 {
        self.symbols.len() as u32
    }

    /// How many more symbols may be written.
    #[inline]
    pub fn room(&self) -> usize {
        self.limit - self.symbols.len()
    }

    /// Whether the decoder was told of symbols that have yet to come.
    #[inline]
    pub fn is_owed(&self) -> bool {
        self.is_exact && self.room() > 0
    }

    /// Writes a stretch of the text again, and then `last` if there is one.
    #[inline]
    pub fn write(&mut self, from: u32, length: u32, last: Option<S>) -> Result<(), Error> {
        let (from, length) = (from as usize, length as usize);
        if length + usize::from(last.is_some()) > self.room() {
            return Err(Error::TooLong { limit: self.limit });
        }
        repeat(self.symbols, from, length);
        self.symbols.extend(last);
        Ok(())
    }

    pub fn finish(self) -> Result<(), Error> {
        match self.is_owed() {
            true => Err(Error::TooShort { found: self.symbols.len(), expected: self.limit }),
            false => Ok(()),
        }
    }
}
