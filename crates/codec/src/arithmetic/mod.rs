//! Arithmetic coding: a message becomes an interval, and the code names a number inside it.
//!
//! One encoder and one decoder serve three [`Mode`]s: exact fractions, fractions with rescaling,
//! and integer registers. [`stream`] is the register coder for whole files, and [`review`] grades
//! a student's work.
//!
//! ```
//! use bitlens_codec::arithmetic::{Settings, decode, encode};
//! use bitlens_codec::{Request, Silent, digits::Digits, model};
//!
//! let weights = model::value(&[("a", "0.2"), ("b", "0.4"), ("c", "0.4")]);
//! let request = Request::new("arithmetic").with("model", weights).with("eof", "a");
//! let settings = Settings::from_request(&request)?;
//! let symbols = settings.spell("cb")?;
//!
//! let mut bits = Digits::new(2);
//! encode(&settings, &symbols, &mut bits, &mut Silent)?;
//! assert_eq!(bits.to_string(), "101100");
//! assert_eq!(decode(&settings, &mut bits.reader(), &mut Silent)?, symbols);
//! # Ok::<(), bitlens_codec::arithmetic::Error>(())
//! ```

mod conventions;
mod counts;
mod decoder;
mod encoder;
mod error;
mod event;
mod fraction;
mod interval;
pub mod review;
mod settings;
mod span;
pub mod stream;

use serde::Serialize;

pub use conventions::{Boundary, Conventions, Ending, Mode, Preset, Rounding, Rule};
pub use counts::Cell;
pub use decoder::decode;
pub use encoder::encode;
pub use error::Error;
pub use event::{Event, Narrowing, State};
pub use fraction::Fraction;
pub use interval::Interval;
pub use settings::Settings;

use crate::digits::Digits;
use crate::{Request, Silent};

/// The most symbols in a text whose numbers are fractions, which grow with every symbol.
pub const MAX_FRACTION_SYMBOLS: usize = 500;

/// The most bits in a denominator. Only weights too fine for 32-bit registers can reach it.
pub const MAX_FRACTION_BITS: u64 = 16_384;

/// The result of an `arithmetic` request.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Trace {
    /// The code.
    pub digits: Digits,
    /// What the decoder makes of it.
    pub decoded: String,
    /// `[low, high]` after each narrowing, as reduced fractions or register values.
    pub intervals: Vec<[String; 2]>,
    /// The rules used, in order.
    pub rescalings: Vec<Rule>,
    /// The encoder's events.
    pub steps: Vec<Event>,
}

/// Encodes the request's text and decodes the digits again.
pub fn trace(request: &Request) -> Result<Trace, Error> {
    let settings = Settings::from_request(request)?;
    let symbols = settings.spell(request.required_text("text")?)?;
    let (mut digits, mut steps) = (Digits::new(2), Vec::new());
    encode(&settings, &symbols, &mut digits, &mut steps)?;
    let decoded = settings.model().alphabet().text(&decode(&settings, &mut digits.reader(), &mut Silent)?);
    let (mut intervals, mut rescalings) = (Vec::new(), Vec::new());
    for step in &steps {
        match step {
            Event::Narrow(narrowing) => {
                let interval = &narrowing.state.interval;
                intervals.push([interval.low(), interval.high()].map(|end| interval.value(&end).to_string()));
            }
            Event::Rescale { rule, .. } => rescalings.push(*rule),
            Event::Load { .. } | Event::Shift { .. } | Event::Close { .. } => {}
        }
    }
    Ok(Trace { digits, decoded, intervals, rescalings, steps })
}
