//! Encoding and decoding with a finished code.

use super::{Code, Error, Event};
use crate::alphabet::Symbol;
use crate::digits::{BitReader, DigitSink, DigitSource, Digits};
use crate::{Observer, Silent};

/// The longest codeword that is written as one field.
const FIELD_BITS: usize = 32;
/// The table resolves codewords of up to this many bits in one look-up.
const TABLE_BITS: u32 = 11;
/// So many look-ups fit in the 56 bits of one peek.
const BATCH: usize = 5;

impl Code {
    /// Writes the codeword of each symbol.
    pub fn encode<S: Symbol>(
        &self,
        text: &[S],
        sink: &mut impl DigitSink,
        observer: &mut impl Observer<Event>,
    ) -> Result<(), Error> {
        let fields: Vec<_> = self.codewords().iter().map(|codeword| field(codeword, FIELD_BITS)).collect();
        for &symbol in text {
            let symbol: u32 = symbol.into();
            observer.observe(|| Event::Sent { symbol, start: sink.written() });
            match fields.get(symbol as usize) {
                Some(&Some((value, width))) => sink.put(value.into(), width),
                Some(None) if !self.codeword(symbol).is_empty() => {
                    self.codeword(symbol).values().iter().for_each(|&bit| sink.put(bit.into(), 1));
                }
                _ => return Err(Error::NoCodeword { symbol }),
            }
        }
        Ok(())
    }

    /// Walks down the tree bit by bit until the bits end, appending up to `limit` symbols.
    /// After an error, `text` holds what was decoded before it.
    pub fn decode<S: Symbol>(
        &self,
        source: &mut impl DigitSource,
        limit: usize,
        text: &mut Vec<S>,
        observer: &mut impl Observer<Event>,
    ) -> Result<(), Error> {
        let first = text.len();
        while source.remaining() > 0 {
            if text.len() - first == limit {
                return Err(Error::OutputLimit { limit });
            }
            text.push(S::from_index(self.walk(source, observer)?));
        }
        Ok(())
    }

    /// Appends exactly `length` bytes, looking codewords up in a table in place of the walk.
    /// The code's alphabet is at most the 256 bytes.
    pub fn decode_bytes(
        &self,
        reader: &mut BitReader<'_>,
        length: usize,
        text: &mut Vec<u8>,
    ) -> Result<(), Error> {
        let table = self.table();
        // A codeword is at least a bit, so a false length reserves no more than the bits allow.
        text.reserve(reader.remaining().min(length as u64) as usize);
        let mut left = length;
        while left > 0 {
            if left >= BATCH && reader.remaining() >= 56 {
                let (mut window, mut used) = (reader.peek(56) << 8, 0);
                let (mut batch, mut found) = ([0; BATCH], 0);
                for slot in &mut batch {
                    // A miss has width 0, so the rest of the batch misses too.
                    let (byte, width) = table[(window >> (64 - TABLE_BITS)) as usize];
                    *slot = byte;
                    window <<= width;
                    used += u32::from(width);
                    found += usize::from(width > 0);
                }
                reader.take(used);
                left -= found;
                if found == BATCH {
                    text.extend_from_slice(&batch);
                    continue;
                }
                text.extend_from_slice(&batch[..found]);
            }
            text.push(self.walk(reader, &mut Silent)? as u8);
            left -= 1;
        }
        Ok(())
    }

    fn walk(&self, source: &mut impl DigitSource, observer: &mut impl Observer<Event>) -> Result<u32, Error> {
        let start = source.position();
        let mut node = 0;
        loop {
            let bit = source.take(1).ok_or(Error::Truncated { start })?;
            node =
                self.nodes()[node as usize].children[usize::from(bit > 0)].ok_or(Error::DeadEnd { start })?;
            observer.observe(|| Event::Walked { node });
            if let Some(symbol) = self.nodes()[node as usize].symbol {
                return Ok(symbol);
            }
        }
    }

    /// For each value of the next [`TABLE_BITS`] bits, the byte that they begin with and its width.
    fn table(&self) -> [(u8, u8); 1 << TABLE_BITS] {
        let mut table = [(0, 0); 1 << TABLE_BITS];
        for (codeword, byte) in self.codewords().iter().zip(0..=u8::MAX) {
            if let Some((value, width)) = field(codeword, TABLE_BITS as usize) {
                let spare = TABLE_BITS - width;
                table[(value << spare) as usize..][..1 << spare].fill((byte, width as u8));
            }
        }
        table
    }
}

/// A codeword of 1 to `most` bits as a value and a width.
fn field(codeword: &Digits, most: usize) -> Option<(u32, u32)> {
    let value = || codeword.values().iter().fold(0, |value, &bit| value << 1 | u32::from(bit));
    (1..=most).contains(&codeword.len()).then(|| (value(), codeword.len() as u32))
}
