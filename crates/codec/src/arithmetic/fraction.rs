use std::cmp::Ordering;
use std::fmt;

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, ToPrimitive, Zero};

use crate::digits::{DigitSink, Digits};

/// An exact number, zero or more. It is reduced only when it is displayed.
///
/// ```
/// use bitlens_codec::arithmetic::Fraction;
///
/// assert_eq!(Fraction::ratio(68, 100).to_string(), "17/25");
/// assert_eq!(Fraction::ratio(17, 25).decimal(5), ("0.68".into(), true));
/// assert_eq!(Fraction::ratio(2, 3).decimal(3), ("0.666".into(), false));
/// ```
#[derive(Clone, Debug)]
pub struct Fraction {
    pub(super) numerator: BigUint,
    pub(super) denominator: BigUint,
}

impl Fraction {
    pub(super) fn new(numerator: BigUint, denominator: BigUint) -> Self {
        Self { numerator, denominator }
    }

    /// `numerator / denominator`. A denominator of zero counts as 1.
    pub fn ratio(numerator: u128, denominator: u128) -> Self {
        Self::new(numerator.into(), denominator.max(1).into())
    }

    /// The binary fraction 0.`bits`.
    pub fn of_bits(bits: &[u8]) -> Self {
        let mut numerator = BigUint::zero();
        for (place, &bit) in (0..bits.len() as u64).rev().zip(bits) {
            numerator.set_bit(place, bit != 0);
        }
        Self::new(numerator, BigUint::one() << bits.len())
    }

    /// The first `places` bits after the binary point.
    pub fn bits(&self, places: u64) -> Digits {
        let scaled = (&self.numerator << places) / &self.denominator;
        let mut bits = Digits::new(2);
        (0..places).rev().for_each(|place| bits.put(scaled.bit(place).into(), 1));
        bits
    }

    /// The number cut to at most `places` decimals, and whether that is all of it.
    pub fn decimal(&self, places: usize) -> (String, bool) {
        let scale = BigUint::from(10u8).pow(places as u32);
        let (scaled, rest) = (&self.numerator * scale).div_rem(&self.denominator);
        let mut digits = scaled.to_string();
        digits.insert_str(0, &"0".repeat((places + 1).saturating_sub(digits.len())));
        digits.insert(digits.len() - places, '.');
        let kept = if rest.is_zero() { digits.trim_end_matches('0') } else { &digits };
        (kept.trim_end_matches('.').into(), rest.is_zero())
    }

    /// The whole part, or `u64::MAX` if that is less.
    pub fn floor(&self) -> u64 {
        (&self.numerator / &self.denominator).to_u64().unwrap_or(u64::MAX)
    }

    /// The logarithm to base 2, for drawing and for information. It works far below 10⁻³⁰⁸.
    pub fn log2(&self) -> f64 {
        let (mantissa, exponent) = self.split();
        mantissa.log2() + f64::from(exponent)
    }

    /// About this number, for drawing.
    pub fn to_f64(&self) -> f64 {
        let (mantissa, exponent) = self.split();
        mantissa * 2f64.powi(exponent.clamp(-900, 900))
    }

    fn split(&self) -> (f64, i32) {
        let [above, below] = [&self.numerator, &self.denominator].map(|number| {
            let dropped = number.bits().saturating_sub(63);
            ((number >> dropped).to_u64().unwrap_or_default() as f64, dropped as i32)
        });
        (above.0 / below.0, above.1 - below.1)
    }

    /// How far apart two numbers are.
    pub fn distance(&self, other: &Self) -> Self {
        let (this, that) = (&self.numerator * &other.denominator, &other.numerator * &self.denominator);
        Self::new(if this < that { that - this } else { this - that }, &self.denominator * &other.denominator)
    }
}

impl fmt::Display for Fraction {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (whole, rest) = self.numerator.div_rem(&self.denominator);
        if rest.is_zero() {
            return out.write_str(&whole.to_string());
        }
        let common = rest.gcd(&self.denominator);
        write!(out, "{}/{}", &self.numerator / &common, &self.denominator / &common)
    }
}

impl Ord for Fraction {
    fn cmp(&self, other: &Self) -> Ordering {
        (&self.numerator * &other.denominator).cmp(&(&other.numerator * &self.denominator))
    }
}

impl PartialOrd for Fraction {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Fraction {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Fraction {}
