use crate::alphabet::Symbol;

const FIRST_SLOTS: usize = 64;
/// 2⁶⁴ divided by the golden ratio, which spreads consecutive keys evenly.
const SPREAD: u64 = 0x9e37_79b9_7f4a_7c15;

/// The encoder's dictionary: from an entry and a symbol to the entry that they make.
///
/// The edges are in a hash table with linear probing, never more than half full. A slot holds
/// only an edge's number, so an entry of bytes takes 13 to 21 bytes.
pub(crate) struct Trie<S> {
    /// An edge's place in `parents` and `symbols` plus 1, or 0 where the slot is free.
    slots: Vec<u32>,
    parents: Vec<u32>,
    symbols: Vec<S>,
    /// The number of the first entry added.
    first: u32,
}

impl<S: Symbol> Trie<S> {
    pub fn new(first: u32) -> Self {
        Self { slots: vec![0; FIRST_SLOTS], parents: Vec::new(), symbols: Vec::new(), first }
    }

    /// The number that the next entry gets.
    #[inline]
    pub fn next(&self) -> u32 {
        self.first + self.parents.len() as u32
    }

    #[inline]
    fn home(&self, parent: u32, symbol: S) -> usize {
        let key = (u64::from(parent) << 8) + u64::from(symbol.into());
        (key.wrapping_mul(SPREAD) >> (64 - self.slots.len().trailing_zeros())) as usize
    }

    #[inline]
    pub fn child(&self, parent: u32, symbol: S) -> Option<u32> {
        let mut slot = self.home(parent, symbol);
        loop {
            let edge = self.slots[slot].checked_sub(1)?;
            if self.parents[edge as usize] == parent && self.symbols[edge as usize] == symbol {
                return Some(self.first + edge);
            }
            slot = (slot + 1) & (self.slots.len() - 1);
        }
    }

    /// Adds an entry that [`Trie::child`] did not find.
    #[inline]
    pub fn add(&mut self, parent: u32, symbol: S) {
        self.parents.push(parent);
        self.symbols.push(symbol);
        if self.parents.len() * 2 > self.slots.len() {
            self.grow()
        } else {
            self.place(self.parents.len() - 1)
        }
    }

    #[inline]
    fn place(&mut self, edge: usize) {
        let mut slot = self.home(self.parents[edge], self.symbols[edge]);
        while self.slots[slot] != 0 {
            slot = (slot + 1) & (self.slots.len() - 1);
        }
        self.slots[slot] = edge as u32 + 1;
    }

    #[cold]
    fn grow(&mut self) {
        // The old table is freed first, since the edges are enough to fill the new one.
        let slots = std::mem::take(&mut self.slots).len() * 2;
        self.slots = vec![0; slots];
        (0..self.parents.len()).for_each(|edge| self.place(edge));
    }

    pub fn clear(&mut self) {
        self.slots.fill(0);
        self.parents.clear();
        self.symbols.clear();
    }
}
