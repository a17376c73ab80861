//! Cuts bytes into literals and matches within DEFLATE's bounds, looking one byte ahead.

use super::chain::{Chain, NearestFirst, Shape};
use super::words::{common_length, word_at};

pub const WINDOW: usize = 32_768;
pub const MIN_MATCH: usize = 3;
pub const MAX_MATCH: usize = 258;

/// Candidates tried for each match.
const EFFORT: usize = 32;

/// Positions linked at once.
const BATCH: usize = 4096;

/// Further back than this, three bytes cost less as literals than as a match.
const SHORT_MATCH_REACH: usize = 2048;

/// Takes the tokens of a parse.
pub trait Tokens {
    fn literal(&mut self, byte: u8);
    fn copy(&mut self, length: usize, distance: usize);
}

#[derive(Clone, Copy)]
struct Match {
    length: usize,
    distance: usize,
}

/// A match is given up for a literal when the next byte starts a better one: lazy matching.
pub fn parse(bytes: &[u8], tokens: &mut impl Tokens) {
    let mut finder = Finder::new(bytes);
    let mut at = 0;
    while at < bytes.len() {
        let Some(mut found) = finder.any_match(at) else {
            tokens.literal(bytes[at]);
            at += 1;
            continue;
        };
        while let Some(later) = finder.longer_match(at + 1, found.length, EFFORT / 2)
            && later.is_worth_a_literal(found)
        {
            tokens.literal(bytes[at]);
            at += 1;
            found = later;
        }
        tokens.copy(found.length, found.distance);
        at += found.length;
    }
}

impl Match {
    /// A byte matched saves about four bits, and each doubling of the distance costs one.
    #[inline(always)]
    fn is_worth_a_literal(self, earlier: Self) -> bool {
        4 * (self.length - earlier.length) as u32 + earlier.distance.ilog2() > self.distance.ilog2() + 2
    }
}

struct Finder<'a> {
    bytes: &'a [u8],
    triples: NearestFirst,
    quadruples: NearestFirst,
    linked: usize,
}

impl<'a> Finder<'a> {
    fn new(bytes: &'a [u8]) -> Self {
        let span = bytes.len().min(WINDOW + BATCH + MAX_MATCH);
        let triples = Chain::new(Shape { gram: 3, hash_bits: 12, window: SHORT_MATCH_REACH, span: BATCH });
        let quadruples = Chain::new(Shape { gram: 4, hash_bits: 15, window: WINDOW, span });
        Self { bytes, triples, quadruples, linked: 0 }
    }

    #[inline(always)]
    fn link(&mut self, at: usize) {
        if at >= self.linked {
            let batch = self.linked..self.bytes.len().min(at + BATCH);
            self.linked = batch.end;
            self.triples.extend(self.bytes, batch.clone());
            self.quadruples.extend(self.bytes, batch);
        }
    }

    #[inline(always)]
    fn any_match(&mut self, at: usize) -> Option<Match> {
        self.longer_match(at, MIN_MATCH, EFFORT).or_else(|| {
            let distance = self.triples.next(at, 0);
            let near = distance <= at.min(SHORT_MATCH_REACH) && at + MIN_MATCH <= self.bytes.len();
            (near && (word_at(self.bytes, at) ^ word_at(self.bytes, at - distance)) << 40 == 0)
                .then_some(Match { length: MIN_MATCH, distance })
        })
    }

    /// The longest match of more than `length` bytes among the nearest `effort` candidates.
    #[inline(always)]
    fn longer_match(&mut self, at: usize, length: usize, effort: usize) -> Option<Match> {
        self.link(at);
        let bytes = self.bytes;
        let most = MAX_MATCH.min(bytes.len() - at);
        let reach = at.min(WINDOW);
        let mut best = Match { length, distance: 0 };
        let mut distance = 0;
        for _ in 0..effort {
            distance = self.quadruples.next(at, distance);
            if distance > reach || best.length >= most {
                break;
            }
            // Only a candidate that agrees where the best one fails can beat it.
            let end = at + best.length - 3;
            if word_at(bytes, end) as u32 == word_at(bytes, end - distance) as u32 {
                let length = common_length(bytes, at - distance, at, most);
                if length > best.length {
                    best = Match { length, distance };
                }
            }
        }
        (best.distance != 0).then_some(best)
    }
}
