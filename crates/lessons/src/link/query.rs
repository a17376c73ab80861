use std::ops::RangeInclusive;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use super::wording;
use crate::kit::Text;

/// Spaces stay for now, to become `+`.
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'_').remove(b'.').remove(b'/').remove(b' ');

/// More would bury the page under a link that is plainly not ours.
const MAX_NOTES: usize = 4;
const MAX_QUOTED: usize = 24;

/// A text as it stands in an address.
pub fn escape(text: &str) -> String {
    utf8_percent_encode(text, ESCAPED).to_string().replace(' ', "+")
}

/// The text, and whether all of it could be read.
pub(super) fn unescape(written: &str) -> (String, bool) {
    let bytes: Vec<u8> = percent_decode_str(&written.replace('+', " ")).collect();
    let is_escape = |after: &str| {
        after.as_bytes().first_chunk::<2>().is_some_and(|pair| pair.iter().all(u8::is_ascii_hexdigit))
    };
    let is_sound = str::from_utf8(&bytes).is_ok() && written.split('%').skip(1).all(is_escape);
    (String::from_utf8_lossy(&bytes).into_owned(), is_sound)
}

fn quoted(written: &str) -> Text {
    let text = unescape(written).0;
    match text.char_indices().nth(MAX_QUOTED) {
        Some((end, _)) => Text::user(&text[..end]) + "…",
        None => Text::user(&text),
    }
}

/// The keys of a query, each taken once. What is left over or unreadable becomes a note.
pub(super) struct Query<'a> {
    pairs: Vec<(&'a str, &'a str)>,
    pub notes: Vec<Text>,
}

impl<'a> Query<'a> {
    pub fn new(query: &'a str) -> Self {
        let pairs = query.split('&').filter(|pair| !pair.is_empty());
        Self {
            pairs: pairs.map(|pair| pair.split_once('=').unwrap_or((pair, ""))).collect(),
            notes: Vec::new(),
        }
    }

    pub fn raw(&mut self, key: &str) -> Option<&'a str> {
        let index = self.pairs.iter().position(|&(name, _)| name == key)?;
        Some(self.pairs.remove(index).1)
    }

    pub fn take_if(&mut self, key: &str, value: &str) -> bool {
        self.pairs.contains(&(key, value)) && self.raw(key).is_some()
    }

    pub fn text(&mut self, key: &str) -> Option<String> {
        let (text, is_sound) = unescape(self.raw(key)?);
        if !is_sound {
            self.notes.push(wording::damaged(Text::user(key)));
        }
        Some(text)
    }

    pub fn number(&mut self, key: &str, range: RangeInclusive<u64>) -> Option<u64> {
        let written = self.raw(key)?;
        let number = written.parse().ok().filter(|number| range.contains(number));
        if number.is_none() {
            self.reject(key, written);
        }
        number
    }

    pub fn choice<T: Copy>(&mut self, key: &str, choices: &[(&str, T)]) -> Option<T> {
        let written = self.raw(key)?;
        let name = unescape(written).0;
        let choice = choices.iter().find(|(known, _)| *known == name);
        if choice.is_none() {
            self.reject(key, written);
        }
        choice.map(|&(_, choice)| choice)
    }

    pub fn reject(&mut self, key: &str, written: &str) {
        self.notes.push(wording::unreadable(quoted(key) + "=" + quoted(written)));
    }

    pub fn finish(mut self) -> Vec<Text> {
        for (key, written) in std::mem::take(&mut self.pairs).into_iter().take(MAX_NOTES) {
            self.reject(key, written);
        }
        self.notes.truncate(MAX_NOTES);
        self.notes
    }
}
