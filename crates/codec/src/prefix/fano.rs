use super::Event;
use crate::Observer;
use crate::digits::{DigitSink, Digits};

/// Splits the list at its first most even place, then each part likewise, the upper part first.
pub(super) fn assign(
    counts: &[u128],
    order: &[u32],
    codewords: &mut [Digits],
    observer: &mut impl Observer<Event>,
) {
    let mut above = vec![0];
    for &symbol in order {
        above.push(above[above.len() - 1] + counts[symbol as usize]);
    }
    let mut parts = vec![(0, order.len())];
    while let Some((start, end)) = parts.pop() {
        let gap = |at: usize| (above[at] - above[start]).abs_diff(above[end] - above[at]);
        let Some(at) = (start + 1..end).min_by_key(|&at| gap(at)) else { continue };
        observer.observe(|| Event::Split { start, at, end, tie: gap(at + 1) == gap(at) });
        for place in start..end {
            codewords[order[place] as usize].put((place >= at).into(), 1);
        }
        parts.extend([(at, end), (start, at)]);
    }
}
