use super::Event;
use crate::Observer;
use crate::digits::{DigitSink, Digits};

/// Gives each symbol the first ⌈log₂ 1/p⌉ bits of the probability that lies before it.
///
/// Doubling `share` until it reaches the total counts those bits, and doubling `rest` beside it
/// is the long division that yields them.
pub(super) fn assign(
    counts: &[u128],
    order: &[u32],
    codewords: &mut [Digits],
    observer: &mut impl Observer<Event>,
) {
    let total: u128 = counts.iter().sum();
    let mut before = 0;
    for &symbol in order {
        let codeword = &mut codewords[symbol as usize];
        let (mut share, mut rest) = (counts[symbol as usize], before);
        while share < total {
            share *= 2;
            rest *= 2;
            let is_one = rest >= total;
            codeword.put(is_one.into(), 1);
            if is_one {
                rest -= total;
            }
        }
        observer.observe(|| Event::Measured { symbol, before, length: codeword.len() });
        before += counts[symbol as usize];
    }
}
