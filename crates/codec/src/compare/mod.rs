//! One text under every code.
//!
//! So that all start level, the source is the text's own characters, and every decoder is taken to
//! know that alphabet. Whatever else a decoder needs beforehand counts as the model. Only DEFLATE
//! works on bytes.
//!
//! ```
//! use bitlens_codec::Request;
//! use bitlens_codec::compare::{Code, trace};
//!
//! let comparison = trace(&Request::new("compare").with("text", "abracadabra"))?;
//! let huffman = comparison.codes.iter().find(|entry| entry.code == Code::Huffman);
//! assert_eq!(huffman.and_then(|entry| entry.cost.as_ref()).map(|cost| cost.payload_bits), Some(23));
//! # Ok::<(), bitlens_codec::model::Error>(())
//! ```

mod measure;

use serde::Serialize;

use crate::model::{self, Model};
use crate::{Request, entropy, tunstall};

/// The search buffer of LZ77 and LZSS, for a request without `search`.
pub const DEFAULT_SEARCH: u32 = 256;
/// Their lookahead, for a request without `lookahead`.
pub const DEFAULT_LOOKAHEAD: u32 = 16;

/// With these limits a scan of the window keeps up with typing.
const MAX_SEARCH: u32 = 4096;
const MAX_LOOKAHEAD: u32 = 256;

/// One way to code the text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Code {
    /// The same number of bits for every symbol.
    Fixed,
    /// Shannon's code.
    Shannon,
    /// Fano's code.
    Fano,
    /// Huffman's code.
    Huffman,
    /// Tunstall's code.
    Tunstall,
    /// Arithmetic coding with the text's counts.
    Arithmetic,
    /// Arithmetic coding with counts that start at 1 and grow.
    Adaptive,
    /// LZ77.
    Lz77,
    /// LZSS.
    Lzss,
    /// LZ78.
    Lz78,
    /// LZW.
    Lzw,
    /// DEFLATE, without gzip's header and trailer.
    Deflate,
}

impl Code {
    /// Every code, in the order of a comparison.
    pub const ALL: [Self; 12] = {
        use Code::*;
        [Fixed, Shannon, Fano, Huffman, Tunstall, Arithmetic, Adaptive, Lz77, Lzss, Lz78, Lzw, Deflate]
    };
}

/// What a code spends on the text.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Cost {
    /// The bits that the decoder needs before the payload.
    pub model_bits: u64,
    /// The bits that the coder wrote for the text.
    pub payload_bits: u64,
    /// How many codewords or tokens those are.
    pub tokens: usize,
    /// Each character's share. A token's bits are spread evenly over its characters; in
    /// arithmetic coding a character costs its surprisal, and the closing bits are nobody's.
    pub symbol_bits: Vec<f64>,
}

impl Cost {
    /// Model and payload together.
    pub fn total_bits(&self) -> u64 {
        self.model_bits + self.payload_bits
    }
}

/// One code of a comparison.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Entry {
    /// Which code.
    pub code: Code,
    /// The request, less its text, that gives this payload.
    pub request: Request,
    /// What it spends, or `None` if it cannot take the text with these settings.
    pub cost: Option<Cost>,
}

/// The result of a `compare` request.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Trace {
    /// The entropy of the text's counts, in bits a character.
    pub entropy: f64,
    /// Each character's surprisal.
    pub surprisals: Vec<f64>,
    /// Every code, in the order of [`Code::ALL`]; none for the empty text.
    pub codes: Vec<Entry>,
}

/// Runs every coder on the request's text.
pub fn trace(request: &Request) -> Result<Trace, model::Error> {
    request.allow_only(&[&["search", "lookahead", "block"]])?;
    let search = request.integer("search", 1..=MAX_SEARCH)?.unwrap_or(DEFAULT_SEARCH);
    let lookahead = request.integer("lookahead", 2..=MAX_LOOKAHEAD)?.unwrap_or(DEFAULT_LOOKAHEAD);
    let block = request.integer("block", 1..=tunstall::MAX_TRACED_BLOCK)?;
    let text = request.required_text("text")?;
    let model = Model::counted(text)?;
    let symbols = model.alphabet().spell(text)?;

    let dictionary = |codec| Request::new(codec).with("source", "characters");
    let window =
        |codec| dictionary(codec).with("search", i64::from(search)).with("lookahead", i64::from(lookahead));
    let registers = || Request::new("arithmetic").with("mode", "integer");
    let request_of = |code| match code {
        Code::Fixed => Request::new("entropy"),
        Code::Shannon => Request::new("shannon"),
        Code::Fano => Request::new("fano"),
        Code::Huffman => Request::new("huffman"),
        Code::Tunstall => {
            block.iter().fold(Request::new("tunstall"), |it, &block| it.with("block", i64::from(block)))
        }
        Code::Arithmetic => registers(),
        Code::Adaptive => {
            let even: Vec<_> = model.symbols().iter().map(|symbol| (symbol, "1")).collect();
            registers().with("adaptive", true).with("model", model::value(&even))
        }
        Code::Lz77 => window("lz77"),
        Code::Lzss => window("lzss"),
        Code::Lz78 => dictionary("lz78"),
        Code::Lzw => dictionary("lzw"),
        Code::Deflate => Request::new("deflate"),
    };
    let subject = measure::Subject { text, model: &model, symbols: &symbols };
    let entry = |code| {
        let request = request_of(code);
        Entry { code, cost: subject.cost(code, &request), request }
    };
    let surprisal = |&symbol: &u32| entropy::surprisal(model.counts()[symbol as usize], model.total());
    Ok(Trace {
        entropy: entropy::entropy(model.counts()),
        surprisals: symbols.iter().map(surprisal).collect(),
        codes: if text.is_empty() { Vec::new() } else { Code::ALL.map(entry).into() },
    })
}
