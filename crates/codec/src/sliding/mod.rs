//! The sliding window that [`lz77`](crate::lz77) and [`lzss`](crate::lzss) share.
//!
//! Both slide a window along a tape and replace what the search buffer already holds with a
//! pointer to it. They differ only in the [`Layout`] of a token, so one [`Coder`] serves both.

mod coder;
mod decode;
mod encode;
mod error;
mod finder;
mod review;
mod step;
mod survey;
mod token;
mod trace;

pub(crate) use coder::Window;
pub use coder::{Coder, DEFAULT_LOOKAHEAD, DEFAULT_SEARCH, Fill, Layout, MAX_BUFFER, Pointer};
pub use error::{Error, Flaw};
pub use finder::{Match, MatchFinder, Query, Scan, Tie, match_length};
pub use review::{Convention, CopyMistake, DigitMistake, Mistake};
pub use step::{Candidates, Search, Step};
pub use survey::Survey;
pub use token::{Role, Slot, Token};
pub use trace::Trace;
