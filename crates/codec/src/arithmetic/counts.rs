//! Cumulative counts: which share of the interval each symbol has.

use std::ops::{Add, Sub};

use serde::{Serialize, Serializer};

/// A symbol's share of the interval: from `start / total` up to `end / total`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
pub struct Cell {
    /// The counts of the symbols below it.
    #[serde(serialize_with = "as_string")]
    pub start: u128,
    /// `start` and its own count.
    #[serde(serialize_with = "as_string")]
    pub end: u128,
    /// The counts of all symbols.
    #[serde(serialize_with = "as_string")]
    pub total: u128,
}

/// Counts can be too large for a JSON number.
fn as_string<S: Serializer>(count: &u128, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_str(count)
}

impl Cell {
    /// The symbol's own count.
    pub fn count(self) -> u128 {
        self.end.saturating_sub(self.start)
    }

    /// The symbol's information content in bits.
    pub fn information(self) -> f64 {
        crate::entropy::surprisal(self.count(), self.total)
    }
}

/// A Fenwick tree: finding a cell and raising a count both take logarithmic time.
#[derive(Clone, Debug)]
pub(super) struct CountTree<C> {
    counts: Vec<C>,
    /// `sums[i]` adds up the counts before `i`, as many as the lowest set bit of `i` is worth.
    /// Its length is a power of two, so a search needs no test of its bounds.
    sums: Vec<C>,
    total: C,
}

impl<C: Copy + Default + Ord + Add<Output = C> + Sub<Output = C> + Into<u128>> CountTree<C> {
    pub fn new(counts: Vec<C>) -> Self {
        let mut sums = vec![C::default(); counts.len().next_power_of_two()];
        for index in 1..sums.len() {
            sums[index] = sums[index] + counts.get(index - 1).copied().unwrap_or_default();
            let (sum, parent) = (sums[index], index + lowest_bit(index));
            if let Some(above) = sums.get_mut(parent) {
                *above = *above + sum;
            }
        }
        let total = counts.iter().fold(C::default(), |total, &count| total + count);
        Self { counts, sums, total }
    }

    pub fn counts(&self) -> &[C] {
        &self.counts
    }

    #[inline]
    pub fn total(&self) -> C {
        self.total
    }

    #[inline]
    fn cell_from(&self, start: C, symbol: usize) -> Cell {
        Cell { start: start.into(), end: (start + self.counts[symbol]).into(), total: self.total.into() }
    }

    #[inline]
    pub fn cell(&self, symbol: u32) -> Cell {
        let (mut start, mut index) = (C::default(), symbol as usize);
        while index > 0 {
            start = start + self.sums[index];
            index -= lowest_bit(index);
        }
        self.cell_from(start, symbol as usize)
    }

    /// The symbol whose cell holds `target`, which is below the total.
    #[inline]
    pub fn find(&self, target: C) -> (u32, Cell) {
        let (mut rest, mut symbol, mut stride) = (target, 0, self.sums.len() / 2);
        while stride > 0 {
            let sum = self.sums[symbol + stride];
            // The data decides this, so a branch would often be mispredicted.
            (symbol, rest) = std::hint::select_unpredictable(
                sum <= rest,
                (symbol + stride, rest - sum.min(rest)),
                (symbol, rest),
            );
            stride /= 2;
        }
        (symbol as u32, self.cell_from(target - rest, symbol))
    }

    #[inline]
    pub fn raise(&mut self, symbol: u32, by: C) {
        let mut index = symbol as usize + 1;
        self.counts[index - 1] = self.counts[index - 1] + by;
        self.total = self.total + by;
        while let Some(sum) = self.sums.get_mut(index) {
            *sum = *sum + by;
            index += lowest_bit(index);
        }
    }
}

#[inline]
fn lowest_bit(index: usize) -> usize {
    index & index.wrapping_neg()
}
