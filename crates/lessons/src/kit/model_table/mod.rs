//! Reads a model that was pasted from a spreadsheet or typed by hand.
//!
//! A table is either pairs of a symbol and a weight, one or more to a line, or a row of symbols
//! over a row of weights. Headings above it and a total below it are passed over.

mod pairs;
mod scan;
#[cfg(test)]
mod tests;
mod two_rows;
mod wording;

use super::{Problem, Text};

/// A line that holds something, and its number from 1.
#[derive(Clone, Copy)]
struct Line<'a> {
    number: usize,
    text: &'a str,
}

struct Row {
    line: usize,
    symbol: String,
    weight: String,
}

/// The `(symbol, weight)` rows of a table. The weights are as written, for the model to check.
///
/// ```
/// let rows = bitlens_lessons::kit::model_table::parse("Symbol;p\na;0,2\n\" \";80%").unwrap();
/// assert_eq!(rows, [("a".into(), "0,2".into()), (" ".into(), "80%".into())]);
/// ```
pub fn parse(text: &str) -> Result<Vec<(String, String)>, Problem> {
    let rows = read(text).map_err(|message| Problem::new("model", message))?;
    Ok(rows.into_iter().map(|row| (row.symbol, row.weight)).collect())
}

fn read(text: &str) -> Result<Vec<Row>, Text> {
    let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n");
    let lines: Vec<Line> = (text.split(['\n', '\r', '\u{85}', '\u{2028}']).zip(1..))
        .map(|(text, number)| Line { number, text: without_frame(text) })
        .filter(|line| !is_filler(line.text))
        .collect();
    // Whatever stands above a header, such as a date, is passed over with it.
    let preamble = &lines[..lines.iter().position(|line| pairs::begins(line.text)).unwrap_or(lines.len())];
    let headings = preamble.iter().rposition(|line| is_heading(line.text)).map_or(0, |last| last + 1);
    let body = match &lines[headings..] {
        [body @ .., last] if begins_with(last.text, &["total", "sum", "soma"]) => body,
        body => body,
    };
    let across = match lines[..] {
        [.., symbols, weights] if headings + 2 >= lines.len() => two_rows::read(symbols, weights),
        _ => None,
    };
    let rows = match (pairs::read(body), across) {
        // Two rows of digits can be read either way. One pair a line is by far the likelier.
        (Ok(down), Some(Ok(_))) if body.len() == 2 && down.len() == 2 => down,
        (Ok(_), Some(Ok(_))) if body.len() == 2 => return Err(wording::either_way(body[0].number)),
        (_, Some(Ok(across))) => across,
        // Under a row of symbols, weights such as `1 2` would pass for a pair.
        (_, Some(Err(message))) if body.len() == 1 => return Err(message),
        (Ok(down), _) => down,
        (Err(_), Some(Err(message))) | (Err(message), None) => pairs::read_swapped(body).ok_or(message)?,
    };
    match thousands(&rows.iter().map(|row| row.weight.as_str()).collect::<Vec<_>>()).map(|at| &rows[at]) {
        _ if rows.is_empty() => Err(wording::no_rows()),
        Some(row) => Err(wording::thousands(row.line, Text::user(&row.weight))),
        None => Ok(rows),
    }
}

/// A Markdown row without its outer bars.
fn without_frame(line: &str) -> &str {
    line.trim().strip_prefix('|').and_then(|inner| inner.strip_suffix('|')).unwrap_or(line)
}

/// A blank line, a row of empty cells, a rule or a lone bracket.
fn is_filler(line: &str) -> bool {
    line.chars().all(|mark| mark.is_whitespace() || ",;|:-=+\"`[]{}".contains(mark))
}

fn words(line: &str) -> impl Iterator<Item = &str> {
    line.split(|mark: char| mark.is_whitespace() || ",;|:=\"".contains(mark)).filter(|word| !word.is_empty())
}

fn begins_with(line: &str, names: &[&str]) -> bool {
    let first = words(line).find(|word| *word != "#");
    first.is_some_and(|first| names.iter().any(|name| name.eq_ignore_ascii_case(first)))
}

/// Whether a line is a title or a header. A row with a mistake in it must not pass for one.
fn is_heading(line: &str) -> bool {
    const TITLES: &[&str] = &[
        "table",
        "tabela",
        "exercise",
        "exercício",
        "example",
        "exemplo",
        "model",
        "modelo",
        "source",
        "fonte",
    ];
    let words: Vec<_> = words(line).collect();
    let has_digits = line.contains(|mark: char| mark.is_ascii_digit());
    let is_prose =
        words.iter().filter(|word| word.chars().filter(|it| it.is_alphabetic()).count() > 1).count() > 2;
    match words[..] {
        _ if has_digits => begins_with(line, TITLES) || (is_prose && !pairs::begins(line)),
        [first] => scan::named(first).is_none(),
        [first, second, ref rest @ ..] if scan::named(first).is_some() => {
            let is_a_cell = rest.is_empty() || line.contains(['\t', ',', ';']);
            !is_a_cell || names_weights(second)
        }
        _ => true,
    }
}

/// Whether a word can head a column of weights, as in `x, p(x)`.
fn names_weights(word: &str) -> bool {
    let word = word.to_ascii_lowercase();
    let name = word.split(['(', '_']).next().unwrap_or_default();
    ["p", "pi", "pr", "f", "w", "n", "%"].contains(&name)
        || ["prob", "freq", "weight", "peso", "count", "contagem"].iter().any(|start| name.starts_with(start))
}

/// A weight such as `1,250` among whole counts, where nothing shows that it is a decimal.
pub(super) fn thousands(weights: &[&str]) -> Option<usize> {
    let is_whole = |weight: &str| weight.bytes().all(|byte| byte.is_ascii_digit());
    let is_grouped = |weight: &str| {
        weight.split_once([',', '.']).is_some_and(|(head, tail)| {
            (1..=3).contains(&head.len()) && !head.starts_with('0') && tail.len() == 3 && is_whole(tail)
        })
    };
    let mut others = weights.iter().filter(|weight| !is_grouped(weight)).peekable();
    let are_counts = others.peek().is_some() && others.all(|weight| is_whole(weight));
    weights.iter().position(|weight| is_grouped(weight)).filter(|_| are_counts)
}
