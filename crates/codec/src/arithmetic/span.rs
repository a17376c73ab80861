//! The interval update, written once for fractions and registers, encoder and decoder.

use std::ops::{Add, Div, Mul, Sub};

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::{Boundary, Cell, Conventions, Fraction, Interval, Mode, Rounding, Rule};

/// `u64` for registers, whose products stay under 2^62, and `BigUint` for fractions.
pub(super) trait Number:
    Clone
    + Ord
    + Into<BigUint>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
{
    fn of(count: u128) -> Self;
    fn to_count(&self) -> u128;
    fn bit_length(&self) -> u64;
    fn shifted(self, places: u64) -> Self;
}

impl Number for u64 {
    #[inline]
    fn of(count: u128) -> Self {
        count as u64
    }

    #[inline]
    fn to_count(&self) -> u128 {
        (*self).into()
    }

    fn bit_length(&self) -> u64 {
        (u64::BITS - self.leading_zeros()).into()
    }

    #[inline]
    fn shifted(self, places: u64) -> Self {
        self << places
    }
}

impl Number for BigUint {
    fn of(count: u128) -> Self {
        count.into()
    }

    fn to_count(&self) -> u128 {
        self.to_u128().unwrap_or(u128::MAX)
    }

    fn bit_length(&self) -> u64 {
        self.bits()
    }

    fn shifted(self, places: u64) -> Self {
        self << places
    }
}

/// [low, high) within [0, 4 · quarter). Fractions share that denominator and are never reduced.
///
/// With E3, rescaling leaves the interval at least a quarter wide. Registers therefore give
/// every symbol a cell as long as the total of the counts is at most a quarter.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Span<N> {
    pub low: N,
    pub high: N,
    pub quarter: N,
    /// `None` for fractions, whose denominator grows so that nothing is rounded.
    pub rounding: Option<Rounding>,
}

impl<N: Number> Span<N> {
    pub fn whole(conventions: &Conventions) -> Self {
        let rounding = (conventions.mode == Mode::Integer).then_some(conventions.rounding);
        let quarter = rounding.map_or(1, |_| 1 << (conventions.precision - 2));
        Self { low: N::of(0), high: N::of(4 * quarter), quarter: N::of(quarter), rounding }
    }

    #[inline]
    pub fn width(&self) -> N {
        self.high.clone() - self.low.clone()
    }

    #[inline]
    fn bias(&self, total: u128) -> N {
        N::of(if self.rounding == Some(Rounding::Nearest) { total / 2 } else { 0 })
    }

    /// An edge of the cell is low + (high − low) · cumulative / total.
    #[inline]
    pub fn narrow(&mut self, cell: Cell) {
        let (width, total) = (self.width(), N::of(cell.total));
        let edge = |cumulative| {
            let offset = width.clone() * N::of(cumulative);
            match self.rounding {
                Some(_) => self.low.clone() + (offset + self.bias(cell.total)) / total.clone(),
                None => self.low.clone() * total.clone() + offset,
            }
        };
        (self.low, self.high) = (edge(cell.start), edge(cell.end));
        if self.rounding.is_none() {
            self.quarter = self.quarter.clone() * total;
        }
    }

    /// The greatest cumulative count whose edge is at or below the tag: the inverse of `narrow`.
    #[inline]
    pub fn locate(&self, tag: &Tag<N>, total: u128) -> u128 {
        let count = if self.rounding.is_some() {
            let passed = tag.value.clone() - self.low.clone() + N::of(1);
            (passed * N::of(total) - self.bias(total) - N::of(1)) / self.width()
        } else {
            let passed = tag.value.clone() * self.quarter.clone() - self.low.clone() * tag.quarter.clone();
            passed * N::of(total) / (self.width() * tag.quarter.clone())
        };
        count.to_count()
    }

    pub fn low_is_above(&self, quarters: u8, boundary: Boundary) -> bool {
        let mark = self.quarter.clone() * N::of(quarters.into());
        if boundary == Boundary::Strict { self.low > mark } else { self.low >= mark }
    }

    fn high_is_below(&self, quarters: u8, boundary: Boundary) -> bool {
        let mark = self.quarter.clone() * N::of(quarters.into());
        if boundary == Boundary::Inclusive { self.high <= mark } else { self.high < mark }
    }

    pub fn passes(&self, rule: Rule, boundary: Boundary) -> bool {
        match rule {
            Rule::E1 => self.high_is_below(2, boundary),
            Rule::E2 => self.low_is_above(2, boundary),
            Rule::E3 => self.low_is_above(1, boundary) && self.high_is_below(3, boundary),
        }
    }

    /// The first rule that applies.
    pub fn rule(&self, conventions: &Conventions) -> Option<Rule> {
        let in_use = if conventions.mode == Mode::Exact { 0 } else { 2 + usize::from(conventions.e3) };
        Rule::ALL[..in_use].iter().copied().find(|&rule| self.passes(rule, conventions.boundary))
    }

    pub fn rescale(&mut self, rule: Rule) {
        self.low = doubled(&self.low, &self.quarter, rule);
        self.high = doubled(&self.high, &self.quarter, rule);
    }

    /// Whether the interval is narrower than the last of `bits` binary places is worth.
    pub fn is_narrower_than(&self, bits: u64) -> bool {
        let width = self.width();
        width.bit_length() + bits <= self.quarter.bit_length() + 2
            && width.shifted(bits) < self.quarter.clone().shifted(2)
    }

    pub fn snapshot(&self) -> Interval {
        let Self { low, high, quarter, rounding } = self.clone();
        Interval(Span { low: low.into(), high: high.into(), quarter: quarter.into(), rounding })
    }
}

fn doubled<N: Number>(value: &N, quarter: &N, rule: Rule) -> N {
    (value.clone() - quarter.clone() * N::of(rule.quarters().into())).shifted(1)
}

/// The decoder's number, `value / (4 · quarter)`. It always lies in the interval.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Tag<N> {
    pub value: N,
    pub quarter: N,
}

impl<N: Number> Tag<N> {
    /// A register takes in `bit` on the right. A fraction holds all its bits from the start.
    pub fn rescale(&mut self, rule: Rule, bit: bool) {
        self.value = doubled(&self.value, &self.quarter, rule) + N::of(bit.into());
    }

    pub fn snapshot(&self) -> Fraction {
        Fraction::new(self.value.clone().into(), self.quarter.clone().into() << 2u8)
    }
}
