//! Finding repeats in bytes without trying every distance.
//!
//! A [`chain`] links each position to the last one that starts with the same few bytes. [`lazy`]
//! follows chains a short way, for a good match soon.

mod chain;
pub(crate) mod lazy;
pub(crate) mod words;
