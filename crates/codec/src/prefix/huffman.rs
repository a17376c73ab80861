use super::{Event, Merged, Zero};
use crate::Observer;
use crate::digits::{DigitSink, Digits};

/// Merges the last two of `list` until one tree is left, then reads each symbol's path.
pub(super) fn assign(
    counts: &[u128],
    mut list: Vec<u32>,
    zero: Zero,
    merged: Merged,
    codewords: &mut [Digits],
    observer: &mut impl Observer<Event>,
) {
    let mut weights = counts.to_vec();
    let mut merges = Vec::new();
    while let [.., upper, lower] = list[..] {
        list.truncate(list.len() - 2);
        let weight = weights[upper as usize] + weights[lower as usize];
        let heavier = list.partition_point(|&node| weights[node as usize] > weight);
        let equals = list[heavier..].partition_point(|&node| weights[node as usize] == weight);
        let place = if merged == Merged::High { heavier } else { heavier + equals };
        let children = if zero == Zero::Heavier { [upper, lower] } else { [lower, upper] };
        list.insert(place, weights.len() as u32);
        weights.push(weight);
        merges.push(children);
        observer.observe(|| Event::Merged { children, weight, place, equals });
    }

    let mut paths = vec![(weights.len() - 1, Digits::new(2))];
    while let Some((node, path)) = paths.pop() {
        let Some(merge) = node.checked_sub(counts.len()) else {
            codewords[node] = path;
            continue;
        };
        for (child, bit) in merges[merge].into_iter().zip(0..) {
            let mut longer = path.clone();
            longer.put(bit, 1);
            paths.push((child as usize, longer));
        }
    }
}
