//! Encoding and decoding with a finished tree.

use super::{Dictionary, Error, Event};
use crate::Observer;
use crate::alphabet::Symbol;
use crate::digits::{DigitSink, DigitSource};

impl Dictionary {
    /// Cuts the text into words and writes the number of each. If the text ends inside the tree,
    /// the first word that begins with what is left is sent.
    pub fn encode<S: Symbol>(
        &self,
        text: &[S],
        sink: &mut impl DigitSink,
        observer: &mut impl Observer<Event>,
    ) -> Result<(), Error> {
        let mut node = &self.nodes[0];
        for (index, &symbol) in text.iter().enumerate() {
            let symbol: u32 = symbol.into();
            let branch = self.branches.get(symbol as usize).copied().flatten();
            node = &self.nodes[(node.first_child + branch.ok_or(Error::NoWord { symbol })?) as usize];
            if node.first_child == 0 || index + 1 == text.len() {
                let length = node.depth as usize;
                sink.put(node.code.into(), self.block);
                observer.observe(|| Event::Word { code: node.code, start: index + 1 - length, length });
                node = &self.nodes[0];
            }
        }
        Ok(())
    }

    /// Appends exactly `length` symbols, cutting the last word short if it has more. After an
    /// error, `text` holds what was decoded before it.
    pub fn decode<S: Symbol>(
        &self,
        source: &mut impl DigitSource,
        length: usize,
        text: &mut Vec<S>,
        observer: &mut impl Observer<Event>,
    ) -> Result<(), Error> {
        let mut done = 0;
        while done < length {
            let start = source.position();
            let code = source.take(self.block).ok_or(Error::Truncated { start })? as u32;
            let leaf = self.leaves.get(code as usize).ok_or(Error::Unused { start, code })?;
            let mut node = &self.nodes[*leaf as usize];
            while node.depth as usize > length - done {
                node = &self.nodes[node.parent as usize];
            }
            let (end, kept) = (text.len(), node.depth as usize);
            text.resize(end + kept, S::default());
            for slot in text[end..].iter_mut().rev() {
                *slot = S::from_index(node.symbol);
                node = &self.nodes[node.parent as usize];
            }
            observer.observe(|| Event::Word { code, start: done, length: kept });
            done += kept;
        }
        Ok(())
    }
}
