//! Why a token that someone worked out is not the encoder's.

use super::{Coder, Flaw, Match, MatchFinder, Role, Scan, Token, match_length};
use crate::Request;
use crate::request::Value;

/// The first thing that is wrong with a token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mistake {
    /// The pointer and the length have changed places.
    Swapped,
    /// No decoder could use it.
    Invalid(Flaw),
    /// The match takes the text's last symbol, or more than there is.
    PastEnd,
    /// The stretch that it points to is not what the lookahead holds.
    NotAMatch {
        /// What the token claims.
        claimed: Match,
        /// How many symbols are in fact equal.
        equal: u32,
    },
    /// The match is real, but under the shortest that is used.
    BelowMinimum {
        /// Its length.
        length: u32,
    },
    /// The match stops at the search buffer's end, where it could run on into the lookahead.
    MissedOverlap,
    /// There is a longer match.
    Shorter {
        /// The token's length; 0 if it has no match.
        length: u32,
    },
    /// The match is as long as any, but the tie rule takes another.
    OtherTie,
    /// There is no match, which the pointer says in another way.
    IdlePointer,
    /// All is right but the symbol.
    WrongSymbol,
}

/// Other settings under which the same text is coded differently.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Convention {
    /// The keys that change.
    pub changes: Vec<(&'static str, Value)>,
    /// The coder with those changes.
    pub coder: Coder,
}

impl Convention {
    /// Every mix of the `options` that gives a new coder, those with fewest changes first.
    pub(crate) fn all(
        request: &Request,
        options: &[(&'static str, Value)],
        coder: fn(&Request) -> Result<Coder, super::Error>,
    ) -> Vec<Self> {
        let mut seen: Vec<Coder> = coder(request).into_iter().collect();
        let mut conventions = vec![];
        let mut mixes = vec![Vec::new()];
        let mut next = 0;
        while let Some(mix) = mixes.get(next).cloned() {
            next += 1;
            for option in options {
                let changes: Vec<(&str, Value)> = mix.iter().chain([option]).cloned().collect();
                let changed = changes
                    .iter()
                    .fold(request.clone(), |request, (key, value)| request.with(key, value.clone()));
                if let Some(coder) = coder(&changed).ok().filter(|coder| !seen.contains(coder)) {
                    seen.push(coder.clone());
                    mixes.push(changes.clone());
                    conventions.push(Self { changes, coder });
                }
            }
        }
        conventions
    }
}

impl Coder {
    /// What is wrong with `answer` as the token for `source` from symbol `at` on; `None` if it is
    /// the encoder's.
    ///
    /// ```
    /// use bitlens_codec::sliding::{Mistake, Token};
    /// use bitlens_codec::{Request, lz77};
    ///
    /// let coder = lz77::coder(&Request::new("lz77").with("pointer", "distance"))?;
    /// let source = coder.alphabet().spell("xyxyxyx!")?;
    /// assert_eq!(coder.review(&source, 2, Token::triple(2, 2, 120)), Some(Mistake::MissedOverlap));
    /// assert_eq!(coder.review(&source, 2, Token::triple(2, 5, 33)), None);
    /// # Ok::<(), bitlens_codec::sliding::Error>(())
    /// ```
    pub fn review(&self, source: &[u32], at: usize, answer: Token) -> Option<Mistake> {
        let Some(tape) = self.tape(source).ok().filter(|_| at < source.len()) else {
            return Some(Mistake::PastEnd);
        };
        let query = self.query(tape.len(), tape.len() - source.len() + at);
        let (right, best) = self.choose(Scan.longest(&tape, query), &source[at..]);
        if answer == right {
            return None;
        }
        if let (Some(pointer), Some(length), Some(_)) =
            (right.get(Role::Pointer), right.get(Role::Length), best)
            && answer == right.with(Role::Pointer, length).with(Role::Length, pointer)
        {
            return Some(Mistake::Swapped);
        }
        let claimed = match self.meaning(answer, query.at) {
            Ok(claimed) => claimed,
            Err(flaw) => return Some(Mistake::Invalid(flaw)),
        };
        if let Some(claimed @ Match { distance, length }) = claimed {
            let equal = match_length(&tape, query.at - distance as usize, query.at, query.limit) as u32;
            if equal < length {
                let is_cut = equal as usize == query.limit;
                return Some(if is_cut { Mistake::PastEnd } else { Mistake::NotAMatch { claimed, equal } });
            }
            if best.is_none() {
                return Some(Mistake::BelowMinimum { length });
            }
        }
        let length = claimed.map_or(0, |claimed| claimed.length);
        Some(match best {
            Some(best) if best.overlaps() && claimed == Some(Match { length: best.distance, ..best }) => {
                Mistake::MissedOverlap
            }
            Some(best) if length < best.length => Mistake::Shorter { length },
            _ if answer.get(Role::Symbol) != right.get(Role::Symbol) => Mistake::WrongSymbol,
            Some(_) => Mistake::OtherTie,
            None => Mistake::IdlePointer,
        })
    }
}
