//! Seeded files of text, images and sound, from constant through patterned to noise.
//!
//! Only integers are used, so a seed gives the same bytes on every machine and in the browser.
//!
//! ```
//! use bitlens_lab::test_set::samples;
//!
//! let set = samples(1, 4);
//! assert_eq!((set.len(), set[4].name().as_str()), (12, "image-001.bmp"));
//! assert_eq!(set[4].bytes().len(), 54 + 400 * 300 * 3);
//! ```

mod image;
mod sound;
mod text;

use oorandom::Rand32;
use serde::{Deserialize, Serialize};

use crate::Kind;

/// The most files of each kind in a set.
pub const MOST_PER_KIND: u32 = 100;

/// The disorder of pure noise. That of a constant file is 0.
const NOISE: u32 = 100;

/// The recipe for one file, which is much smaller than the file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Sample {
    kind: Kind,
    seed: u32,
    index: u32,
    disorder: u32,
}

/// `per_kind` files each of TXT, BMP and WAV, at most [`MOST_PER_KIND`], in even steps of disorder.
pub fn samples(seed: u32, per_kind: u32) -> Vec<Sample> {
    let count = per_kind.min(MOST_PER_KIND);
    let disorder = move |index| if count == 1 { NOISE / 2 } else { index * NOISE / (count - 1) };
    [Kind::Text, Kind::Image, Kind::Sound]
        .into_iter()
        .flat_map(|kind| (0..count).map(move |index| Sample { kind, seed, index, disorder: disorder(index) }))
        .collect()
}

impl Sample {
    /// Text, image or sound.
    pub fn kind(&self) -> Kind {
        self.kind
    }

    /// A file name such as `sound-007.wav`.
    pub fn name(&self) -> String {
        let (stem, extension) = match self.kind {
            Kind::Image => ("image", "bmp"),
            Kind::Sound => ("sound", "wav"),
            Kind::Text | Kind::Other => ("text", "txt"),
        };
        format!("{stem}-{:03}.{extension}", self.index + 1)
    }

    /// Makes the file.
    pub fn bytes(&self) -> Vec<u8> {
        let stream = u64::from(self.index) << 2 | self.kind as u64;
        let random = &mut Rand32::new(u64::from(self.seed) << 32 | stream);
        let disorder = self.disorder.min(NOISE);
        match self.kind {
            Kind::Image => image::bmp(random, disorder),
            Kind::Sound => sound::wav(random, disorder),
            Kind::Text | Kind::Other => text::txt(random, disorder),
        }
    }
}

/// More disorder spoils more of the values, and more of each one's `width` bits.
fn with_noise(value: u32, width: u32, disorder: u32, random: &mut Rand32) -> u32 {
    let is_spoilt = random.rand_range(0..NOISE.pow(3)) < disorder.pow(3);
    let bits = if is_spoilt { (width * disorder).div_ceil(NOISE) } else { 0 };
    value ^ (random.rand_u32() & ((1 << bits) - 1))
}
