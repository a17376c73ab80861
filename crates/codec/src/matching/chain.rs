//! Hash chains: for each position, the earlier ones that may start with the same bytes.

use std::ops::Range;

use super::words::{hash, word_at};

/// Links each position to the nearest earlier one whose first `gram` bytes hash alike.
///
/// A chain holds every true repeat and some false ones, so its user compares the bytes. That lets
/// "none" be the longest gap, 65,536, and a link fit 16 bits.
pub struct Chain {
    gram: usize,
    hash_bits: u32,
    newest: Vec<u32>,
    /// A ring of gaps, each less one.
    gaps: Vec<u16>,
}

impl Chain {
    /// A chain that remembers the links of the last `span` positions.
    pub fn new(gram: usize, hash_bits: u32, span: usize) -> Self {
        Self { gram, hash_bits, newest: vec![0; 1 << hash_bits], gaps: vec![0; span.next_power_of_two()] }
    }

    /// Links the next positions. Doing many at once, ahead of the search, takes no branch.
    pub fn extend(&mut self, bytes: &[u8], positions: Range<usize>) {
        let (newest, gaps) = (self.newest.as_mut_slice(), self.gaps.as_mut_slice());
        for at in positions {
            let newest = &mut newest[hash(word_at(bytes, at), self.gram, self.hash_bits)];
            gaps[at & (gaps.len() - 1)] =
                (at as u32).wrapping_sub(*newest).wrapping_sub(1).min(0xffff) as u16;
            *newest = at as u32;
        }
    }

    /// How far back from `at` the next position of its chain is.
    #[inline(always)]
    pub fn gap(&self, at: usize) -> usize {
        usize::from(self.gaps[at & (self.gaps.len() - 1)]) + 1
    }
}
