use std::cmp::Ordering;
use std::fmt;

use num_bigint::BigUint;
use num_traits::{One, ToPrimitive};
use serde::{Serialize, Serializer};

/// The sum of `2^−length` over a code's lengths, exactly. It shows as a reduced fraction.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Kraft {
    numerator: BigUint,
    denominator: BigUint,
}

impl Kraft {
    /// The sum for these lengths; a zero stands for no codeword.
    pub fn of(lengths: &[u8]) -> Self {
        let longest = u64::from(lengths.iter().copied().max().unwrap_or(0));
        let share = |&length: &u8| BigUint::one() << (longest - u64::from(length));
        let sum: BigUint = lengths.iter().filter(|&&length| length > 0).map(share).sum();
        let common = sum.trailing_zeros().unwrap_or(0).min(longest);
        Self { numerator: sum >> common, denominator: BigUint::one() << (longest - common) }
    }

    /// How the sum compares with 1. A prefix code exists unless it is greater.
    pub fn against_one(&self) -> Ordering {
        self.numerator.cmp(&self.denominator)
    }

    /// The sum as a float, for drawing.
    pub fn value(&self) -> f64 {
        self.numerator.to_f64().zip(self.denominator.to_f64()).map_or(0.0, |(above, below)| above / below)
    }
}

impl fmt::Display for Kraft {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.numerator.fmt(out)?;
        if self.denominator.is_one() { Ok(()) } else { write!(out, "/{}", self.denominator) }
    }
}

impl Serialize for Kraft {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}
