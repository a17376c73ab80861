//! LZ77: each token ⟨p, ℓ, x⟩ is the longest match in the search buffer, then the symbol after it.
//!
//! The four stages, from the source to the digits and back:
//!
//! ```
//! use bitlens_codec::sliding::Token;
//! use bitlens_codec::{Request, lz77};
//!
//! let request = Request::new("lz77").with("search", 7).with("lookahead", 6).with("preload", "cabraca");
//! let coder = lz77::coder(&request)?;
//!
//! let tokens = coder.source_to_tokens(b"dabrarrarrad")?;
//! assert_eq!(tokens[1], Token::triple(0, 4, b'r'.into()));
//! let digits = coder.tokens_to_target(&tokens)?;
//! assert_eq!(digits.slice(14..28), "00010001110010");
//! assert_eq!(coder.target_to_tokens(&digits)?, tokens);
//! assert_eq!(coder.tokens_to_source::<u8>(&tokens, 100)?, b"dabrarrarrad");
//! # Ok::<(), bitlens_codec::sliding::Error>(())
//! ```

use crate::Request;
use crate::request::Value;
use crate::sliding::{Coder, Convention, Error, Layout, Pointer, Trace, Window};

/// The values of the four keys on which books disagree.
pub type Preset = [(&'static str, &'static str); 4];

const fn preset(
    pointer: &'static str,
    tie: &'static str,
    max_match: &'static str,
    fill: &'static str,
) -> Preset {
    [("pointer", pointer), ("tie", tie), ("max_match", max_match), ("fill", fill)]
}

/// The conventions of Ziv and Lempel's paper of 1977, and of the Python library Komm.
pub const ZIV_LEMPEL: Preset = preset("position", "nearest", "L-1", "zeros");
/// Sayood's conventions.
pub const SAYOOD: Preset = preset("distance", "nearest", "L-1", "empty");
/// Salomon's conventions.
pub const SALOMON: Preset = preset("distance", "farthest", "L-1", "empty");
/// Backward distances, and matches as long as the lookahead.
pub const FULL_LOOKAHEAD: Preset = preset("distance", "nearest", "L", "empty");

/// The coder that a request asks for.
pub fn coder(request: &Request) -> Result<Coder, Error> {
    let window = Window::from_request(request, &["pointer", "max_match"])?;
    let pointer =
        request.choice("pointer", &[("position", Pointer::Position), ("distance", Pointer::Distance)])?;
    let (usual, full) = (window.lookahead - 1, window.lookahead);
    let max_match = match request.get("max_match") {
        Some(Value::Text(_)) => request.choice("max_match", &[("L-1", usual), ("L", full)])?,
        _ => request.integer("max_match", usual..=full)?,
    };
    Coder::new(window, Layout::Triples(pointer.unwrap_or_default()), 1, max_match.unwrap_or(usual))
}

/// Every other mix of the four conventions, those closest to the request first.
pub fn conventions(request: &Request) -> Vec<Convention> {
    let options = [ZIV_LEMPEL, SALOMON, FULL_LOOKAHEAD].concat();
    let options: Vec<_> = options.into_iter().map(|(key, value)| (key, value.into())).collect();
    Convention::all(request, &options, coder)
}

/// Encodes the request's text and decodes it again.
pub fn trace(request: &Request) -> Result<Trace, Error> {
    coder(request)?.trace(request.required_text("text")?)
}
