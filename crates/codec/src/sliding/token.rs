use serde::{Serialize, Serializer};

use crate::digits;

/// What a field of a token is for. Fields are written in this order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Role {
    /// 0 before a literal, 1 before a match.
    #[error("flag")]
    Flag,
    /// Where the match starts.
    #[error("pointer")]
    Pointer,
    /// How long the match is.
    #[error("length")]
    Length,
    /// A symbol sent as it is.
    #[error("symbol")]
    Symbol,
}

impl Role {
    /// Every role, in the order of a token.
    pub const ALL: [Self; 4] = [Self::Flag, Self::Pointer, Self::Length, Self::Symbol];
}

/// The values that a field may take. It is written as `value − least`, in `width` digits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Slot {
    /// The least value.
    pub least: u32,
    /// The greatest value.
    pub most: u32,
    /// The digits that it takes.
    pub width: u32,
}

impl Slot {
    pub(super) fn new(least: u32, most: u32, base: u32) -> Self {
        Self { least, most, width: digits::width(u64::from(most - least) + 1, base) }
    }

    /// How many values there are.
    pub fn values(self) -> u32 {
        self.most - self.least + 1
    }

    /// Whether `value` is one of them.
    pub fn holds(self, value: u32) -> bool {
        (self.least..=self.most).contains(&value)
    }
}

/// A token of any [`Layout`](super::Layout). It serialises as the list of its fields.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Token([Option<u32>; 4]);

impl Token {
    /// LZ77's ⟨p, ℓ, x⟩.
    pub const fn triple(pointer: u32, length: u32, symbol: u32) -> Self {
        Self([None, Some(pointer), Some(length), Some(symbol)])
    }

    /// LZSS's ⟨0, x⟩.
    pub const fn literal(symbol: u32) -> Self {
        Self([Some(0), None, None, Some(symbol)])
    }

    /// LZSS's ⟨1, distance, length⟩.
    pub const fn pair(distance: u32, length: u32) -> Self {
        Self([Some(1), Some(distance), Some(length), None])
    }

    /// The same token with one field set.
    #[must_use]
    #[inline]
    pub const fn with(mut self, role: Role, value: u32) -> Self {
        self.0[role as usize] = Some(value);
        self
    }

    /// One field, if the token has it.
    #[inline]
    pub fn get(self, role: Role) -> Option<u32> {
        self.0[role as usize]
    }

    /// Its fields, in order.
    #[inline]
    pub fn fields(self) -> impl Iterator<Item = (Role, u32)> {
        Role::ALL.into_iter().filter_map(move |role| Some((role, self.get(role)?)))
    }
}

impl Serialize for Token {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.fields().map(|(_, value)| value))
    }
}
