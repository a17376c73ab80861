//! The longest match, exactly as the scan finds it, from a few candidates.
//!
//! One chain is not enough. A chain of single bytes holds every match but is long, and a chain of
//! eight bytes is short but misses shorter matches. So there are several, asked longest first.
//! Each gives its candidates in the order of the tie rule, and only a longer match replaces one.

use super::bit_parallel::{self, BitParallel};
use super::chain::{Chain, FarthestFirst, NearestFirst, Shape};
use super::search::{AHEAD, Search};
use crate::sliding::{Coder, Match, MatchFinder, Query, Scan, Tie};

/// How many bytes each chain hashes.
const GRAMS: [usize; 4] = [8, 4, 2, 1];

/// Positions linked at once.
const BATCH: usize = 2048;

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
    method: Method,
}

enum Method {
    Small(Box<BitParallel>),
    Nearest(Chains<NearestFirst>),
    Farthest(Chains<FarthestFirst>),
}

impl MatchIndex {
    /// An index for one run of `coder`.
    pub fn new(coder: &Coder) -> Self {
        let (window, longest) = (coder.search() as usize, coder.lookahead() as usize);
        let method = match coder.tie() {
            _ if window + longest <= bit_parallel::MAX_WINDOW => {
                Method::Small(Box::new(BitParallel::new(window)))
            }
            Tie::Nearest => Method::Nearest(Chains::new(window, longest)),
            Tie::Farthest => Method::Farthest(Chains::new(window, longest)),
        };
        Self { window, method }
    }
}

impl MatchFinder<u8> for MatchIndex {
    #[inline]
    fn longest(&mut self, tape: &[u8], query: Query) -> Option<Match> {
        match (&mut self.method, query.tie, (1..=self.window).contains(&query.reach)) {
            (Method::Small(bits), ..) if bits.can_answer(query) => bits.longest(tape, query),
            (Method::Nearest(chains), Tie::Nearest, true) => chains.longest(tape, query),
            (Method::Farthest(chains), Tie::Farthest, true) => chains.longest(tape, query),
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
        let level = |&gram: &usize| {
            let hash_bits = (window.ilog2() + 4).min(16).min(8 * gram as u32);
            (gram, C::new(Shape { gram, hash_bits, window, span: window + AHEAD + BATCH + 1 }))
        };
        Self { levels: GRAMS.iter().filter(|&&gram| gram <= longest).map(level).collect(), linked: 0 }
    }

    #[inline(always)]
    fn longest(&mut self, tape: &[u8], query: Query) -> Option<Match> {
        if self.linked <= query.at + AHEAD && self.linked < tape.len() {
            let batch = self.linked..tape.len().min(query.at + AHEAD + BATCH);
            self.linked = batch.end;
            self.levels.iter_mut().for_each(|(_, chain)| chain.extend(tape, batch.clone()));
        }
        let Query { at, reach, mut limit, .. } = query;
        for &(gram, ref chain) in &self.levels {
            if gram <= limit {
                let search = Search { at, reach, least: gram, limit, effort: None };
                if let Some(found) = search.along(chain, gram, tape) {
                    return Some(found);
                }
                limit = gram - 1;
            }
        }
        None
    }
}
