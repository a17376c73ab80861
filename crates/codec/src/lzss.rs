//! LZSS: a flag tells a literal from a match, so a match is sent only where it pays.
//!
//! ```
//! use bitlens_codec::sliding::Token;
//! use bitlens_codec::{Request, lzss};
//!
//! let coder = lzss::coder(&Request::new("lzss").with("search", 8).with("lookahead", 8))?;
//! assert_eq!(coder.source_to_tokens(b"zzzzzz")?, [Token::literal(b'z'.into()), Token::pair(1, 5)]);
//! # Ok::<(), bitlens_codec::sliding::Error>(())
//! ```

use crate::Request;
use crate::request::Value;
use crate::sliding::{Coder, Convention, Error, Layout, MAX_BUFFER, Trace, Window};

/// The coder that a request asks for.
pub fn coder(request: &Request) -> Result<Coder, Error> {
    let window = Window::from_request(request, &["layout", "min_match"])?;
    let layout =
        request.choice("layout", &[("pairs", Layout::FlaggedPairs), ("triples", Layout::FlaggedTriples)])?;
    let min_match = request.integer("min_match", 1..=MAX_BUFFER)?.unwrap_or(window.break_even());
    let max_match = window.lookahead;
    Coder::new(window, layout.unwrap_or(Layout::FlaggedPairs), min_match, max_match)
}

/// The other tie rules, fills, layouts and usual shortest matches, those closest to the request first.
pub fn conventions(request: &Request) -> Vec<Convention> {
    let options = [
        ("tie", "nearest".into()),
        ("tie", "farthest".into()),
        ("min_match", Value::Null),
        ("min_match", 1.into()),
        ("min_match", 2.into()),
        ("min_match", 3.into()),
        ("fill", "empty".into()),
        ("fill", "zeros".into()),
        ("layout", "pairs".into()),
        ("layout", "triples".into()),
    ];
    Convention::all(request, &options, coder)
}

/// Encodes the request's text and decodes it again.
pub fn trace(request: &Request) -> Result<Trace, Error> {
    coder(request)?.trace(request.required_text("text")?)
}
