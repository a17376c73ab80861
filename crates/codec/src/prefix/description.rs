//! Two ways to tell a decoder the code. Both sides know the size of the alphabet.

use super::{Code, Error};
use crate::digits::{DigitSink, DigitSource, Digits, width};

/// The bits in which [`Code::write_lengths`] says how wide a length is, less one.
pub const LENGTH_WIDTH_BITS: u32 = 3;

impl Code {
    /// Writes the width of a length, then every symbol's length. Only the canonical code of
    /// these lengths can be read back.
    pub fn write_lengths(&self, sink: &mut impl DigitSink) {
        let lengths = self.lengths();
        let longest = lengths.iter().copied().max().unwrap_or(0);
        let bits = width(u64::from(longest) + 1, 2).max(1);
        sink.put((bits - 1).into(), LENGTH_WIDTH_BITS);
        lengths.into_iter().for_each(|length| sink.put(length.into(), bits));
    }

    /// Reads what [`Code::write_lengths`] wrote.
    pub fn read_lengths(source: &mut impl DigitSource, alphabet: u32) -> Result<Self, Error> {
        let bits = take(source, LENGTH_WIDTH_BITS)? as u32 + 1;
        let lengths: Result<Vec<_>, _> =
            (0..alphabet).map(|_| take(source, bits).map(|it| it as u8)).collect();
        Self::from_lengths(&lengths?)
    }

    /// Writes the tree from the root down, branch 0 first: an inner node is `0`, and a leaf is
    /// `1` and its symbol. A lone symbol is written as a leaf.
    ///
    /// ```
    /// use bitlens_codec::{digits::Digits, prefix::Code};
    ///
    /// let code = Code::from_lengths(&[1, 2, 2])?;
    /// let mut tree = Digits::new(2);
    /// code.write_tree(&mut tree)?;
    /// assert_eq!(tree.to_string(), ["0", "100", "0", "101", "110"].concat());
    /// assert_eq!(Code::read_tree(&mut tree.reader(), 3)?, code);
    /// # Ok::<(), bitlens_codec::prefix::Error>(())
    /// ```
    pub fn write_tree(&self, sink: &mut impl DigitSink) -> Result<(), Error> {
        let nodes = self.nodes();
        let is_lone = nodes.len() == 2 && nodes[0].children[0].is_some();
        let mut waiting = vec![u32::from(is_lone)];
        while let Some(node) = waiting.pop() {
            let node = nodes[node as usize];
            sink.put(node.symbol.is_some().into(), 1);
            match (node.symbol, node.children) {
                (Some(symbol), _) => sink.put(symbol.into(), width(self.codewords().len() as u64, 2)),
                (None, [Some(zero), Some(one)]) => waiting.extend([one, zero]),
                (None, _) => return Err(Error::NotFull),
            }
        }
        Ok(())
    }

    /// Reads what [`Code::write_tree`] wrote.
    pub fn read_tree(source: &mut impl DigitSource, alphabet: u32) -> Result<Self, Error> {
        let mut codewords = vec![Digits::new(2); alphabet as usize];
        let mut waiting = vec![Digits::new(2)];
        while let Some(mut path) = waiting.pop() {
            let is_leaf = take(source, 1)? == 1;
            if is_leaf {
                let symbol = take(source, width(alphabet.into(), 2))?;
                let vacant = codewords.get_mut(symbol as usize).filter(|codeword| codeword.is_empty());
                if path.is_empty() {
                    path.put(0, 1);
                }
                *vacant.ok_or(Error::Description { position: source.position() })? = path;
            } else if path.len() < u8::MAX.into() {
                for bit in [1, 0] {
                    let mut longer = path.clone();
                    longer.put(bit, 1);
                    waiting.push(longer);
                }
            } else {
                return Err(Error::Description { position: source.position() });
            }
        }
        Ok(Self::new(codewords))
    }
}

fn take(source: &mut impl DigitSource, bits: u32) -> Result<u64, Error> {
    source.take(bits).ok_or(Error::Description { position: source.position() })
}
