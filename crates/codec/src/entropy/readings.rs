//! Decoding with a code that may not be prefix-free.

use super::Proposal;
use crate::digits::Digits;

/// The ways to cut bits into codewords.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Readings {
    /// The most bits, from the first on, that can be cut into whole codewords.
    pub end: usize,
    /// The reading of those bits that always takes the shortest codeword it can.
    pub first: Vec<u32>,
    /// If there are others, one that parts from the first as early as any does.
    pub second: Option<Vec<u32>>,
}

impl Proposal {
    /// Finds what the bits can mean, trying every codeword at every place.
    ///
    /// ```
    /// use bitlens_codec::{Request, digits::Digits, entropy::Proposal};
    ///
    /// let code = Proposal::from_request(&Request::new("entropy").with("codewords", "0 1 01"), 3)?;
    /// let readings = code.read(&Digits::parse("01", 2)?);
    /// assert_eq!((readings.first, readings.second), (vec![0, 1], Some(vec![2])));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn read(&self, digits: &Digits) -> Readings {
        let bits = digits.values();
        let mut is_reached = vec![false; bits.len() + 1];
        is_reached[0] = true;
        for start in 0..bits.len() {
            if is_reached[start] {
                self.each_match(&bits[start..], &mut |symbol| {
                    is_reached[start + self.bits(symbol).len()] = true
                });
            }
        }
        let end = is_reached.iter().rposition(|&reached| reached).unwrap_or(0);

        // At each place, the first two codewords that lead on to the end.
        let mut choices = vec![[None; 2]; end + 1];
        for start in (0..end).rev().filter(|&start| is_reached[start]) {
            self.each_match(&bits[start..end], &mut |symbol| {
                let after = start + self.bits(symbol).len();
                if after == end || choices[after][0].is_some() {
                    let slot = usize::from(choices[start][0].is_some());
                    choices[start][slot].get_or_insert(symbol);
                }
            });
        }
        let follow = |mut may_turn: bool| {
            let (mut symbols, mut at) = (Vec::new(), 0);
            while let [Some(shortest), other] = choices[at] {
                let symbol = other.filter(|_| may_turn).unwrap_or(shortest);
                may_turn &= other.is_none();
                symbols.push(symbol);
                at += self.bits(symbol).len();
            }
            symbols
        };
        let first = follow(false);
        Readings { end, second: Some(follow(true)).filter(|second| *second != first), first }
    }

    /// Reports the symbols whose codewords begin `bits`, shortest first. Of several with the same
    /// codeword, two are enough to show the ambiguity.
    fn each_match(&self, bits: &[u8], report: &mut dyn FnMut(u32)) {
        let mut fitting = self.sorted.as_slice();
        for (depth, &bit) in bits.iter().enumerate() {
            let (zeros, ones) = fitting.split_at(fitting.partition_point(|&it| self.bits(it)[depth] == 0));
            fitting = if bit == 0 { zeros } else { ones };
            let (whole, longer) =
                fitting.split_at(fitting.partition_point(|&it| self.bits(it).len() == depth + 1));
            whole.iter().copied().take(2).for_each(&mut *report);
            fitting = longer;
            if fitting.is_empty() {
                break;
            }
        }
    }
}
