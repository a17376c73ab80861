use serde::Serialize;

use super::{Match, Token};

/// What an encoder or a decoder did for one token.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Step {
    /// How many symbols of the text come before the token's.
    pub at: usize,
    /// How many symbols it stands for, and so how far the window slides. It is 0 only for a
    /// token that a decoder refused.
    pub advance: u32,
    /// How many digits come before the token's.
    pub offset: u64,
    /// How many digits it takes.
    pub width: u32,
    /// The token.
    pub token: Token,
    /// The stretch that the token copies.
    pub copy: Option<Match>,
    /// The encoder's search. A decoder makes none.
    pub search: Option<Search>,
}

/// The search for one token's match.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Search {
    /// The greatest length that a match could have here.
    pub limit: u32,
    /// The starts that were tried.
    pub candidates: Candidates,
    /// The longest match, even if it is too short to be used.
    pub longest: Option<Match>,
}

/// The cells of the search buffer that hold the lookahead's first symbol.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Candidates {
    /// How many there are.
    pub starts: u32,
    /// How far each matches, nearest first: all of them, or of very many those that matter.
    pub tried: Vec<Match>,
}
