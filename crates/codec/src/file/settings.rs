use super::{Codec, Error};
use crate::Request;
use crate::request::{self, Value};
use crate::sliding::MAX_BUFFER;

const KEEP_HEADER: &str = "keep_header";

/// A setting, which a container stores as one number.
#[derive(Clone, Copy)]
enum Key {
    /// Least, most and default. A default of 0 leaves the choice to the codec.
    Number(&'static str, u32, u32, u32),
    Flag(&'static str),
    /// The two values, stored as 0 and 1, and the default.
    Either(&'static str, [&'static str; 2], u32),
}

const SEARCH: Key = Key::Number("search", 1, MAX_BUFFER, 4096);
const TIE: Key = Key::Either("tie", ["nearest", "farthest"], 0);

const fn lookahead(default: u32) -> Key {
    Key::Number("lookahead", 1, MAX_BUFFER, default)
}

const fn fill(zeros: bool) -> Key {
    Key::Either("fill", ["empty", "zeros"], zeros as u32)
}

const fn min_match(default: u32) -> Key {
    Key::Number("min_match", 1, MAX_BUFFER, default)
}

impl Codec {
    /// The request keys that this codec takes for files, apart from `keep_header`.
    pub fn keys(self) -> impl Iterator<Item = &'static str> {
        self.stored_keys().iter().map(|key| key.name())
    }

    /// Containers store the settings in this order, so it never changes.
    fn stored_keys(self) -> &'static [Key] {
        const POINTER: Key = Key::Either("pointer", ["position", "distance"], 0);
        const MAX_MATCH: Key = Key::Either("max_match", ["L-1", "L"], 0);
        match self {
            Self::Tunstall => &[Key::Number("block", 8, 16, 12)],
            Self::Arithmetic => &[Key::Flag("adaptive")],
            Self::Lz77 => const { &[SEARCH, lookahead(16), TIE, fill(true), POINTER, MAX_MATCH] },
            Self::Lzss => const { &[SEARCH, lookahead(16), TIE, fill(true), min_match(0)] },
            Self::Lz77Flagged => const { &[SEARCH, lookahead(63), TIE, fill(false), min_match(3)] },
            Self::Lz78 => &[Key::Flag("whole_bytes")],
            Self::Lzw => &[Key::Number("max_codes", 258, 1 << 24, 0)],
            _ => &[],
        }
    }
}

impl Key {
    fn name(self) -> &'static str {
        let (Self::Number(name, ..) | Self::Flag(name) | Self::Either(name, ..)) = self;
        name
    }

    fn default(self) -> u32 {
        match self {
            Self::Number(.., default) | Self::Either(.., default) => default,
            Self::Flag(_) => 0,
        }
    }

    fn read(self, request: &Request) -> Result<u32, request::Error> {
        let given = match self {
            Self::Number(name, least, most, _) => request.integer(name, least..=most)?,
            Self::Flag(name) => request.flag(name)?.map(u32::from),
            Self::Either(name, [first, second], _) => request.choice(name, &[(first, 0), (second, 1)])?,
        };
        Ok(given.unwrap_or(self.default()))
    }

    fn value(self, number: u64) -> Value {
        match (self, number) {
            (Self::Number(.., 0), 0) => Value::Null,
            (Self::Number(..), _) => (number as i64).into(),
            (Self::Flag(_), 0 | 1) => (number == 1).into(),
            (Self::Either(_, values, _), 0 | 1) => values[number as usize].into(),
            _ => Value::Other,
        }
    }
}

/// A codec with checked settings.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Settings {
    codec: Codec,
    numbers: Vec<u32>,
    keeps_header: bool,
}

impl Settings {
    /// A codec's usual settings.
    pub fn new(codec: Codec) -> Self {
        Self {
            codec,
            numbers: codec.stored_keys().iter().map(|key| key.default()).collect(),
            keeps_header: false,
        }
    }

    /// Reads `codec`, `keep_header` and the codec's own [keys](Codec::keys), and refuses any other.
    pub fn from_request(request: &Request) -> Result<Self, Error> {
        let name = request.required_text("codec")?;
        let codec = Codec::named(name).ok_or_else(|| request::Error::UnknownCodec { name: name.into() })?;
        request.allow_only(&[&codec.keys().collect::<Vec<_>>(), &[KEEP_HEADER]])?;
        let numbers = codec.stored_keys().iter().map(|key| key.read(request)).collect::<Result<_, _>>()?;
        Ok(Self { codec, numbers, keeps_header: request.flag(KEEP_HEADER)?.unwrap_or(false) })
    }

    /// The codec.
    pub fn codec(&self) -> Codec {
        self.codec
    }

    /// Whether only the pixels of a BMP file or the samples of a WAV file are coded.
    pub fn keeps_header(&self) -> bool {
        self.keeps_header
    }

    /// The request that gives these settings, with the codec's own keys spelt out.
    pub fn request(&self) -> Request {
        let request = self.codec_request();
        if self.keeps_header { request.with(KEEP_HEADER, true) } else { request }
    }

    pub(super) fn codec_request(&self) -> Request {
        spell(self.codec, self.numbers())
    }

    pub(super) fn numbers(&self) -> impl Iterator<Item = u64> {
        self.numbers.iter().map(|&number| number.into())
    }

    pub(super) fn from_numbers(codec: Codec, numbers: &[u64]) -> Option<Self> {
        Self::from_request(&spell(codec, numbers.iter().copied())).ok()
    }
}

fn spell(codec: Codec, numbers: impl Iterator<Item = u64>) -> Request {
    let keys = codec.stored_keys().iter().zip(numbers);
    keys.fold(Request::new(codec.name()), |request, (key, number)| {
        request.with(key.name(), key.value(number))
    })
}
