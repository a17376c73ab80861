//! Text for people to read. Whatever came from a user is made harmless here.

use std::fmt::Display;
use std::io::{self, Write};

use bitlens_lessons::kit::visible;
use serde::Serialize;
use serde_json::ser::{Formatter, Serializer};
use unicode_width::UnicodeWidthStr;

/// `text` with a mark for each character that could steer a terminal or hide from the reader.
pub fn safe(text: &str) -> String {
    text.split(' ').map(visible).collect::<Vec<_>>().join(" ")
}

/// Whether a character moves the cursor, starts a command or reorders the line.
pub fn steers(character: char) -> bool {
    character.is_control() || matches!(character, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// Writes a note or an error on standard error.
pub fn say(message: impl Display) {
    say_line(&format!("bitlens: {message}"));
}

pub fn say_line(line: &str) {
    // With standard error closed, there is nowhere left to complain.
    let _ = writeln!(io::stderr(), "{}", safe(line));
}

/// Lines of cells in columns, with a rule under the first line. Columns from `first_right` on are
/// set to the right, as numbers are.
pub fn table(lines: &[Vec<String>], first_right: usize) -> String {
    let mut lines: Vec<Vec<String>> =
        lines.iter().map(|line| line.iter().map(|cell| safe(cell)).collect()).collect();
    let columns = lines.iter().map(Vec::len).max().unwrap_or(0);
    let widest =
        |column| lines.iter().filter_map(|line| line.get(column)).map(|cell: &String| cell.width()).max();
    let widths: Vec<usize> = (0..columns).filter_map(widest).collect();
    lines.insert(lines.len().min(1), widths.iter().map(|&width| "-".repeat(width)).collect());
    let padded = |(column, cell): (usize, &String)| {
        let padding = " ".repeat(widths[column] - cell.width());
        if column < first_right { format!("{cell}{padding}") } else { padding + cell }
    };
    let joined = |line: &Vec<String>| line.iter().enumerate().map(padded).collect::<Vec<_>>().join("  ");
    lines.iter().map(|line| format!("{}\n", joined(line).trim_end())).collect()
}

/// Writes `value` as one line of JSON, in which all that [`steers`] is escaped.
pub fn write_json(out: &mut impl Write, value: &impl Serialize) -> io::Result<()> {
    value.serialize(&mut Serializer::with_formatter(&mut *out, Escaping))?;
    writeln!(out)
}

struct Escaping;

impl Formatter for Escaping {
    fn write_string_fragment<W: ?Sized + Write>(
        &mut self,
        out: &mut W,
        mut fragment: &str,
    ) -> io::Result<()> {
        while let Some((at, character)) = fragment.char_indices().find(|&(_, character)| steers(character)) {
            write!(out, "{}\\u{:04x}", &fragment[..at], u32::from(character))?;
            fragment = &fragment[at + character.len_utf8()..];
        }
        out.write_all(fragment.as_bytes())
    }
}
