//! The quantities that can be charted, and their units.

use bitlens_lab::Measurement;
use bitlens_lessons::kit::Text;
use bitlens_lessons::text;

use super::wording;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Metric {
    Size,
    Saving,
    BitsPerByte,
    EncodeTime,
    DecodeTime,
    Memory,
}

impl Metric {
    pub const ALL: [Self; 6] =
        [Self::Size, Self::Saving, Self::BitsPerByte, Self::EncodeTime, Self::DecodeTime, Self::Memory];

    pub fn of(self, measured: &Measurement) -> Option<f64> {
        match self {
            Self::Size => Some(measured.compressed_bytes as f64),
            Self::Saving => measured.saving(),
            Self::BitsPerByte => measured.bits_per_byte(),
            Self::EncodeTime => Some(measured.encode.ms),
            Self::DecodeTime => Some(measured.decode.ms),
            Self::Memory => Some(measured.peak_bytes() as f64),
        }
    }

    pub fn name(self) -> Text {
        match self {
            Self::Size => wording::compressed_size(),
            Self::Saving => wording::saving(),
            Self::BitsPerByte => wording::bits_per_byte(),
            Self::EncodeTime => wording::encode_time(),
            Self::DecodeTime => wording::decode_time(),
            Self::Memory => wording::peak_memory(),
        }
    }

    /// The unit that suits values up to `largest`.
    pub fn unit(self, largest: f64) -> Unit {
        match self {
            Self::Size | Self::Memory => Unit::of_bytes(largest),
            Self::EncodeTime | Self::DecodeTime => {
                Unit::among(&[(0.001, "µs"), (1.0, "ms"), (1000.0, "s")], largest)
            }
            Self::Saving => Unit { size: 1.0, symbol: "%" },
            Self::BitsPerByte => Unit { size: 1.0, symbol: "" },
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Unit {
    pub size: f64,
    symbol: &'static str,
}

impl Unit {
    pub fn of_bytes(largest: f64) -> Self {
        Self::among(&[(1.0, "B"), (1024.0, "KiB"), (1_048_576.0, "MiB")], largest)
    }

    fn among(units: &[(f64, &'static str)], largest: f64) -> Self {
        let &(size, symbol) = units.iter().rfind(|(size, _)| largest >= *size).unwrap_or(&units[0]);
        Self { size, symbol }
    }

    /// A value in this unit to about three figures, without the symbol.
    pub fn figures(self, value: f64) -> Text {
        let value = value / self.size;
        let places = match (self.symbol, value.abs()) {
            ("B", _) => 0,
            ("%", _) => 1,
            (_, 100.0..) => 0,
            (_, 10.0..) => 1,
            _ => 2,
        };
        Text::fixed(value, places)
    }

    pub fn amount(self, value: f64) -> Text {
        text![
            self.figures(value),
            if self.symbol.is_empty() || self.symbol == "%" { "" } else { "\u{a0}" },
            self.symbol
        ]
    }

    /// The title of an axis or a column.
    pub fn title(self, quantity: Text) -> Text {
        if self.symbol.is_empty() { quantity } else { text![quantity, " (", self.symbol, ")"] }
    }
}

/// A size in the unit that suits it.
pub fn bytes(count: u64) -> Text {
    Unit::of_bytes(count as f64).amount(count as f64)
}
