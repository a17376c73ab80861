//! Numbers, kept in English notation until a language is known.

use super::{Part, Text};

/// Smaller numbers, such as 4096, read better unbroken.
const FIRST_GROUPED: u128 = 10_000;

pub(super) fn in_portuguese(number: &str) -> String {
    let swap = |mark| match mark {
        '.' => ',',
        ',' => '.',
        other => other,
    };
    number.chars().map(swap).collect()
}

fn grouped(value: u128) -> String {
    let mut digits = value.to_string();
    if value >= FIRST_GROUPED {
        for index in (1..=digits.len() - 3).rev().step_by(3) {
            digits.insert(index, ',');
        }
    }
    digits
}

impl Text {
    /// A number already written with a decimal point, such as `0.712…` or `17/25`.
    pub fn decimal(number: impl Into<String>) -> Self {
        Self::of(Part::Number(number.into()))
    }

    /// A count with its thousands grouped. Plain integers convert with `into`, ungrouped, which
    /// suits tokens and registers.
    pub fn count(value: u64) -> Self {
        Self::decimal(grouped(value.into()))
    }

    /// A float rounded to exactly `places` decimals.
    pub fn fixed(value: f64, places: u32) -> Self {
        if !value.is_finite() {
            return if value.is_nan() { "–" } else { "∞" }.into();
        }
        let unit = 10u64.pow(places.min(15));
        let scaled = (value.abs() * unit as f64).round() as u128;
        let mut number = String::from(if value < 0.0 && scaled > 0 { "−" } else { "" });
        number += &grouped(scaled / u128::from(unit));
        if places > 0 {
            number.push('.');
            number += &(scaled % u128::from(unit) + u128::from(unit)).to_string()[1..];
        }
        Self::decimal(number)
    }

    /// A float rounded to at most `places` decimals, with no trailing zeros.
    pub fn rounded(value: f64, places: u32) -> Self {
        let places = places.min(15);
        let scaled = (value.abs() * 10u64.pow(places) as f64).round() as u128;
        let zeros = (1..=places).take_while(|&zeros| scaled.is_multiple_of(10u128.pow(zeros))).count();
        Self::fixed(value, places - zeros as u32)
    }

    /// A half-open interval. Portuguese has a semicolon, since its decimals have commas.
    pub fn interval(low: impl Into<Self>, high: impl Into<Self>) -> Self {
        crate::kit::words::interval(low, high)
    }
}

macro_rules! from_integers {
    ($($integer:ty)*) => {$(
        impl From<$integer> for Text {
            fn from(value: $integer) -> Self {
                value.to_string().into()
            }
        }
    )*};
}

from_integers!(u8 u16 u32 u64 u128 usize i32 i64);
