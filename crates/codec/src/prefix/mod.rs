//! Prefix codes: Huffman's, Shannon's and Fano's.
//!
//! The three differ only in how [`Settings::build`] chooses the codewords. The [`Code`] that it
//! returns encodes, decodes and describes itself in the same way for all.
//!
//! ```
//! use bitlens_codec::prefix::{Method, Settings};
//! use bitlens_codec::{Silent, digits::Digits};
//!
//! let code = Settings::new(Method::HUFFMAN).build(&[3, 1, 2], &mut Silent);
//! let mut digits = Digits::new(2);
//! code.encode(&[1u8, 0, 2], &mut digits, &mut Silent)?;
//! assert_eq!(digits.to_string(), "01100");
//!
//! let mut decoded: Vec<u8> = Vec::new();
//! code.decode(&mut digits.reader(), 100, &mut decoded, &mut Silent)?;
//! assert_eq!(decoded, [1, 0, 2]);
//! # Ok::<(), bitlens_codec::prefix::Error>(())
//! ```

mod code;
mod description;
mod diagnosis;
mod error;
mod event;
mod fano;
mod huffman;
mod settings;
mod shannon;
mod stream;

use serde::Serialize;

pub(crate) use code::count_off;
pub use code::{Code, Node};
pub use description::LENGTH_WIDTH_BITS;
pub use diagnosis::{Slip, first_difference, pair_with_sum};
pub use error::Error;
pub use event::Event;
pub use settings::{Merged, Method, Settings, Zero};

use crate::digits::Digits;
use crate::model::{self, Model};
use crate::{Request, Silent};

/// The result of a `huffman`, `shannon` or `fano` request.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Trace {
    /// The encoded text.
    pub digits: Digits,
    /// What the decoder makes of `digits`.
    pub decoded: String,
    /// The model's symbols, which the steps refer to by index.
    pub symbols: Vec<String>,
    /// The codewords, in the model's order.
    pub codewords: Vec<Digits>,
    /// The building of the code, then the encoding.
    pub steps: Vec<Event>,
}

/// Builds the request's code, encodes its text and decodes it again.
pub fn trace(request: &Request) -> Result<Trace, Error> {
    let settings = Settings::from_request(request)?;
    let model = Model::from_request(request)?;
    let text = model.alphabet().spell(request.text_or_empty("text")?).map_err(model::Error::from)?;
    let (mut steps, mut digits, mut decoded) = (Vec::new(), Digits::new(2), Vec::new());
    let code = settings.build(model.counts(), &mut steps);
    code.encode(&text, &mut digits, &mut steps)?;
    code.decode(&mut digits.reader(), text.len(), &mut decoded, &mut Silent)?;
    Ok(Trace {
        digits,
        decoded: model.alphabet().text(&decoded),
        symbols: model.symbols().to_vec(),
        codewords: code.codewords().to_vec(),
        steps,
    })
}
