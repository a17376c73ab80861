//! The longest match, exactly as the scan finds it, from a few candidates.
//!
//! One chain is not enough. A chain of single bytes holds every match but is long, and a chain of
//! eight bytes is short but misses shorter matches. So there are several, asked longest first.
//! Each gives its candidates in the order of the tie rule, and only a longer match replaces one.

use super::chain::{Chain, FarthestFirst, NearestFirst, Shape};
use super::words::{common_length, word_at};
use crate::sliding::{Coder, Match, MatchFinder, Query, Scan, Tie};

/// Positions linked at once.
const BATCH: usize = 2048;

/// How far past the start of the lookahead the chains are asked.
const AHEAD: usize = 512;

/// A match finder for bytes that gives what [`Scan`] gives, without trying every distance.
///
/// ```
/// use bitlens_codec::digits::Digits;
/// use bitlens_codec::{MatchIndex, Request, Silent, lz77};
///
/// let (coder, text) = (lz77::coder(&Request::new("lz77"))?, b"abracadabra");
/// let mut digits = Digits::new(2);
/// coder.encode(text, &mut MatchIndex::new(&coder), &mut digits, &mut Silent)?;
/// assert_eq!(coder.target_to_tokens(&digits)?, coder.source_to_tokens(text)?);
/// # Ok::<(), bitlens_codec::sliding::Error>(())
/// ```
pub struct MatchIndex {
    window: usize,
    chains: Order,
}

enum Order {
    Nearest(Chains<NearestFirst>),
    Farthest(Chains<FarthestFirst>),
}

impl MatchIndex {
    /// An index for one run of `coder`.
    pub fn new(coder: &Coder) -> Self {
        let (window, longest) = (coder.search() as usize, coder.lookahead() as usize);
        let chains = match coder.tie() {
            Tie::Nearest => Order::Nearest(Chains::new(window, longest)),
            Tie::Farthest => Order::Farthest(Chains::new(window, longest)),
        };
        Self { window, chains }
    }
}

impl MatchFinder<u8> for MatchIndex {
    #[inline]
    fn longest(&mut self, tape: &[u8], query: Query) -> Option<Match> {
        match (&mut self.chains, query.tie, (1..=self.window).contains(&query.reach)) {
            (Order::Nearest(chains), Tie::Nearest, true) => chains.longest(tape, query),
            (Order::Farthest(chains), Tie::Farthest, true) => chains.longest(tape, query),
            _ => Scan.longest(tape, query),
        }
    }
}

struct Chains<C> {
    /// Each with the number of bytes that it hashes, most first.
    levels: Vec<(usize, C)>,
    linked: usize,
}

impl<C: Chain> Chains<C> {
    fn new(window: usize, longest: usize) -> Self {
        // In a small window every chain is short, and keeping more of them costs more than it saves.
        let grams: &[usize] = match window {
            ..=1024 => &[2, 1],
            _ => &[8, 4, 2, 1],
        };
        let level = |&gram: &usize| {
            let hash_bits = (window.ilog2() + 4).min(16).min(8 * gram as u32);
            (gram, C::new(Shape { gram, hash_bits, window, span: window + AHEAD + BATCH + 1 }))
        };
        Self { levels: grams.iter().filter(|&&gram| gram <= longest).map(level).collect(), linked: 0 }
    }

    #[inline(always)]
    fn longest(&mut self, tape: &[u8], mut query: Query) -> Option<Match> {
        if self.linked <= query.at + AHEAD && self.linked < tape.len() {
            let batch = self.linked..tape.len().min(query.at + AHEAD + BATCH);
            self.linked = batch.end;
            self.levels.iter_mut().for_each(|(_, chain)| chain.extend(tape, batch.clone()));
        }
        for (gram, chain) in &self.levels {
            if *gram <= query.limit {
                if let Some(found) = search(chain, *gram, tape, query) {
                    return Some(found);
                }
                query.limit = gram - 1;
            }
        }
        None
    }
}

/// A place on the chain of the bytes that lie `offset` into the lookahead.
#[derive(Clone, Copy)]
struct Cursor {
    offset: usize,
    distance: usize,
}

/// The best match of at least `gram` bytes.
///
/// A longer match than the best must agree at every offset up to the byte where the best one
/// fails, so it lies on the chain of each. Two cursors take turns, one of them on the chain that
/// covers that byte, and the search ends with the shorter chain. This is what keeps runs cheap.
#[inline(always)]
fn search(chain: &impl Chain, gram: usize, tape: &[u8], query: Query) -> Option<Match> {
    let Query { at, reach, limit, .. } = query;
    let start = |offset| Cursor { offset, distance: chain.first(at + offset, reach) };
    let (mut best, mut best_length) = (0, gram - 1);
    let mut cursor = start(0);
    let mut other = cursor;
    while (1..=reach).contains(&cursor.distance) {
        let distance = cursor.distance;
        let after = |offset| Cursor { offset, distance: chain.next(at + offset, distance) };
        cursor = after(cursor.offset);
        if let Some(length) = longer_than(best_length, tape, at, distance, limit) {
            (best, best_length) = (distance, length);
            if length == limit {
                break;
            }
            let rival = after(other.offset);
            if rival.distance.abs_diff(distance) > cursor.distance.abs_diff(distance) {
                cursor = rival;
            }
            other = start((length + 1 - gram).min(AHEAD));
        }
        std::mem::swap(&mut cursor, &mut other);
    }
    (best != 0).then_some(Match { distance: best as u32, length: best_length as u32 })
}

/// The length of a match, if it beats `best`. Most fail in the word that ends where `best` does.
#[inline(always)]
fn longer_than(best: usize, tape: &[u8], at: usize, distance: usize, limit: usize) -> Option<usize> {
    let probe = best.saturating_sub(7);
    let difference = word_at(tape, at + probe) ^ word_at(tape, at + probe - distance);
    let agrees = probe + difference.trailing_zeros() as usize / 8 > best;
    agrees.then(|| common_length(tape, at - distance, at, limit)).filter(|&length| length > best)
}
