use crate::arithmetic::Cell;
use crate::arithmetic::counts::CountTree;

/// The largest total of a model's counts: a quarter of the range of a 32-bit register.
pub const MAX_TOTAL: u32 = 1 << 30;

/// A static model finds a symbol from the first bits of its target.
const GUIDE_BITS: u32 = 12;

/// What the register coder asks of a model.
pub trait Frequencies {
    /// The sum of the counts, from 1 to [`MAX_TOTAL`].
    fn total(&self) -> u32;

    /// A symbol's cell.
    fn cell(&self, symbol: u32) -> Cell;

    /// The symbol whose cell holds `target`, which is below the total, and that cell.
    fn find(&self, target: u32) -> (u32, Cell);

    /// Learns from a symbol that has been coded.
    fn update(&mut self, _symbol: u32) {}
}

/// Counts that never change.
#[derive(Clone, Debug)]
pub struct StaticModel {
    /// Each symbol's start, and then the total.
    edges: Vec<u32>,
    total: u32,
    /// For `target >> guide_shift`, the first symbol that can hold the target.
    guide: Vec<u32>,
    guide_shift: u32,
}

impl StaticModel {
    /// A model of these counts, halved until they fit [`MAX_TOTAL`]. Symbols that do not occur
    /// may have zero. There is none if all have, or if there are more than 2²⁴ symbols.
    pub fn new(counts: &[u64]) -> Option<Self> {
        if counts.len() > 1 << 24 || counts.iter().all(|&count| count == 0) {
            return None;
        }
        let scaled = |shift: u32| counts.iter().map(move |&count| (count >> shift).max(count.min(1)));
        let shift = (0..64).find(|&shift| scaled(shift).fold(0, u64::saturating_add) <= MAX_TOTAL.into())?;
        let (mut edges, mut total) = (vec![0], 0);
        for count in scaled(shift) {
            total += count as u32;
            edges.push(total);
        }
        let guide_shift = (total.ilog2() + 1).saturating_sub(GUIDE_BITS);
        let holder = |target: u32| edges.partition_point(|&edge| edge <= target) as u32 - 1;
        let guide = (0..total).step_by(1 << guide_shift).map(holder).collect();
        Some(Self { edges, total, guide, guide_shift })
    }
}

impl Frequencies for StaticModel {
    #[inline]
    fn total(&self) -> u32 {
        self.total
    }

    #[inline]
    fn cell(&self, symbol: u32) -> Cell {
        let (start, end) = (self.edges[symbol as usize], self.edges[symbol as usize + 1]);
        Cell { start: start.into(), end: end.into(), total: self.total.into() }
    }

    #[inline]
    fn find(&self, target: u32) -> (u32, Cell) {
        let mut symbol = self.guide[(target >> self.guide_shift) as usize];
        while self.edges[symbol as usize + 1] <= target {
            symbol += 1;
        }
        (symbol, self.cell(symbol))
    }
}

/// Counts that start at 1 and grow with each symbol coded, kept in a cumulative-count tree.
#[derive(Clone, Debug)]
pub struct AdaptiveModel {
    tree: CountTree<u32>,
    step: u32,
    limit: u32,
}

impl AdaptiveModel {
    /// A model of up to 2²⁴ `symbols`. A coded symbol's count grows by `step`, and when the total
    /// passes `limit` all counts are halved, so that the model follows a source that changes.
    /// The limit is held to at least twice `symbols + step` and at most [`MAX_TOTAL`].
    pub fn new(symbols: u32, step: u32, limit: u32) -> Self {
        let (symbols, step) = (symbols.clamp(1, 1 << 24), step.min(1 << 24));
        let limit = limit.clamp(2 * (symbols + step), MAX_TOTAL);
        Self { tree: CountTree::new(vec![1; symbols as usize]), step, limit }
    }

    #[cold]
    fn halve(&mut self) {
        self.tree = CountTree::new(self.tree.counts().iter().map(|count| count.div_ceil(2)).collect());
    }
}

impl Frequencies for AdaptiveModel {
    #[inline]
    fn total(&self) -> u32 {
        self.tree.total()
    }

    #[inline]
    fn cell(&self, symbol: u32) -> Cell {
        self.tree.cell(symbol)
    }

    #[inline]
    fn find(&self, target: u32) -> (u32, Cell) {
        self.tree.find(target)
    }

    #[inline]
    fn update(&mut self, symbol: u32) {
        self.tree.raise(symbol, self.step);
        if self.tree.total() > self.limit {
            self.halve();
        }
    }
}
