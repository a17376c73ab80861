use serde::Serialize;

use super::{Coder, Error, Step, Survey, Token};
use crate::Silent;
use crate::alphabet::MAX_SYMBOLS;
use crate::digits::Digits;

/// A text encoded and decoded again.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Trace {
    /// The encoder's tokens.
    pub tokens: Vec<Token>,
    /// Their digits.
    pub digits: Digits,
    /// What the decoder makes of the digits.
    pub decoded: String,
    /// What the encoder did for each token.
    pub steps: Vec<Step>,
}

impl Coder {
    /// Encodes `source`, and records every step with the candidates that were tried.
    pub fn record(&self, source: &[u32]) -> Result<(Digits, Vec<Step>), Error> {
        let (mut digits, mut steps) = (Digits::new(self.base()), Vec::new());
        self.encode(source, &mut Survey::new(source.len()), &mut digits, &mut steps)?;
        Ok((digits, steps))
    }

    pub(crate) fn trace(&self, text: &str) -> Result<Trace, Error> {
        let (digits, steps) = self.record(&self.alphabet().spell(text)?)?;
        let mut decoded = Vec::new();
        self.decode(&mut digits.reader(), MAX_SYMBOLS, &mut decoded, &mut Silent)?;
        let tokens = steps.iter().map(|step| step.token).collect();
        Ok(Trace { tokens, digits, decoded: self.alphabet().text(&decoded), steps })
    }
}
