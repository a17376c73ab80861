use super::span::{Number, Span};
use super::{
    Boundary, Cell, Conventions, Ending, Error, Interval, MAX_FRACTION_BITS, MAX_FRACTION_SYMBOLS, Mode,
    Rounding,
};
use crate::Request;
use crate::alphabet::{self, MAX_SYMBOLS, characters};
use crate::model::{self, Model};

const KEYS: &[&str] =
    &["model", "eof", "adaptive", "length", "mode", "precision", "rounding", "boundary", "e3", "ending"];

/// All that encoder and decoder must agree on.
#[derive(Clone, Debug, PartialEq)]
pub struct Settings {
    model: Model,
    eof: Option<u32>,
    adaptive: bool,
    length: usize,
    pub(super) conventions: Conventions,
}

impl Settings {
    /// Checks a request. Its text serves for a counted model and for the length.
    pub fn from_request(request: &Request) -> Result<Self, Error> {
        request.allow_only(&[KEYS])?;
        let mode = request.choice("mode", Mode::ALL)?.unwrap_or(Mode::Scaled);
        let e3 = request.flag("e3")?.unwrap_or(true);
        let ending = request.choice("ending", Ending::ALL)?.unwrap_or(Conventions::default_ending(mode, e3));
        if ending == Ending::Register && mode != Mode::Integer {
            return Err(Error::NoRegister);
        }
        let (model, eof) = model_with_eof(request)?;
        let adaptive = request.flag("adaptive")?.unwrap_or(false);
        let length = match request.integer("length", 0..=MAX_SYMBOLS as u32)? {
            Some(length) if eof.is_none() => length as usize,
            _ => characters(request.text_or_empty("text")?).count(),
        };
        // Unasked, take a round size with two bits to spare, so that rounding costs little.
        let roomy = needed_precision(model.total() + if adaptive { length as u128 } else { 0 }) + 2;
        let fitting = [8, 12, 16, 24].into_iter().find(|&bits| bits >= roomy).unwrap_or(32);
        let conventions = Conventions {
            mode,
            precision: request.integer("precision", 3..=32)?.unwrap_or(fitting),
            rounding: request.choice("rounding", Rounding::ALL)?.unwrap_or(Rounding::Floor),
            boundary: request.choice("boundary", Boundary::ALL)?.unwrap_or(Boundary::Inclusive),
            e3,
            ending,
        };
        Ok(Self { model, eof, adaptive, length, conventions })
    }

    /// The model before any symbol is coded, with the end-of-file symbol.
    pub fn model(&self) -> &Model {
        &self.model
    }

    /// The index of the end-of-file symbol, if there is one.
    pub fn eof(&self) -> Option<u32> {
        self.eof
    }

    /// Whether a symbol's count grows by 1 after it is coded.
    pub fn is_adaptive(&self) -> bool {
        self.adaptive
    }

    /// How many symbols a decoder reads when there is no end-of-file symbol.
    pub fn length(&self) -> usize {
        self.length
    }

    /// The rest of the settings.
    pub fn conventions(&self) -> &Conventions {
        &self.conventions
    }

    /// The symbols of a text.
    pub fn spell(&self, text: &str) -> Result<Vec<u32>, Error> {
        Ok(self.model.alphabet().spell(text)?)
    }

    /// The whole range, with which a coder starts.
    pub fn start(&self) -> Interval {
        Interval(Span::whole(&self.conventions))
    }

    /// Every symbol's cell once the symbols in `coded` have been coded.
    pub fn cells_after(&self, coded: &[u32]) -> Vec<Cell> {
        let mut counts = self.model.counts().to_vec();
        for &symbol in if self.adaptive { coded } else { &[] } {
            counts.get_mut(symbol as usize).into_iter().for_each(|count| *count += 1);
        }
        let (total, mut end) = (counts.iter().sum(), 0);
        let cell = |count: u128| {
            end += count;
            Cell { start: end - count, end, total }
        };
        counts.into_iter().map(cell).collect()
    }

    pub(super) fn symbol_limit(&self) -> usize {
        if self.conventions.mode == Mode::Integer { MAX_SYMBOLS } else { MAX_FRACTION_SYMBOLS }
    }

    pub(super) fn check_length(&self, symbols: usize) -> Result<(), Error> {
        match symbols {
            _ if symbols <= self.symbol_limit() => Ok(()),
            ..=MAX_SYMBOLS => Err(Error::TooLongForFractions { symbols }),
            _ => Err(alphabet::Error::TooLong { symbols, limit: MAX_SYMBOLS }.into()),
        }
    }

    /// Checks that registers have room for the counts with which `symbols` symbols are coded.
    pub(super) fn check_precision(&self, symbols: usize) -> Result<(), Error> {
        let growth = if self.adaptive { symbols.saturating_sub(1) } else { 0 };
        let total = self.model.total() + growth as u128;
        let (precision, needed) = (self.conventions.precision, needed_precision(total));
        if self.conventions.mode != Mode::Integer || needed <= precision {
            Ok(())
        } else if growth == 0 {
            Err(Error::TooLittlePrecision { total, precision, needed })
        } else {
            Err(Error::CountsOutgrowPrecision { total, precision, needed })
        }
    }
}

/// Bounds the work that fine weights can ask of fractions.
pub(super) fn check_size<N: Number>(span: &Span<N>, position: usize) -> Result<(), Error> {
    if span.quarter.bit_length() > MAX_FRACTION_BITS {
        Err(Error::FractionsTooLarge { position })
    } else {
        Ok(())
    }
}

/// The least precision with a quarter of the range no less than `total`.
fn needed_precision(total: u128) -> u32 {
    total.next_power_of_two().ilog2() + 2
}

fn model_with_eof(request: &Request) -> Result<(Model, Option<u32>), Error> {
    let Some(eof) = request.text("eof")? else { return Ok((Model::from_request(request)?, None)) };
    if characters(eof).count() != 1 {
        return Err(Error::EofNotOneCharacter { symbol: eof.into() });
    }
    let mut rows = match model::rows(request)? {
        Some(rows) => rows,
        None => model::counted_rows(request.text_or_empty("text")?)?,
    };
    if !rows.iter().any(|(symbol, _)| symbol == eof) {
        rows.push((eof.into(), "1".into()));
    }
    let model = Model::from_weights(&rows)?;
    let eof = model.alphabet().index_of(eof);
    Ok((model, eof))
}
