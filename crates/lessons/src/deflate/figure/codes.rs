//! A block's codes: the lengths as they arrive, and the codewords that follow from them.

use bitlens_codec::gzip::{Alphabet, Step, codewords};

use crate::deflate::narration::{alphabet_name, binary, byte, values};
use crate::deflate::record::Record;
use crate::deflate::{DISTANCE, LENGTH, LITERAL, TABLE, wording};
use crate::kit::*;

const HEADING: f64 = 28.0;
const CHIP_HEIGHT: f64 = 62.0;
const WORD_SIZE: f64 = 19.0;
const END_OF_BLOCK: usize = 256;

fn tone(alphabet: Alphabet, symbol: usize) -> Tone {
    match (alphabet, symbol) {
        (Alphabet::Literals, ..END_OF_BLOCK) => LITERAL,
        (Alphabet::Literals, END_OF_BLOCK) | (Alphabet::CodeLengths, _) => TABLE,
        (Alphabet::Literals, _) => LENGTH,
        (Alphabet::Distances, _) => DISTANCE,
    }
}

/// What a symbol stands for, in brief.
pub(in crate::deflate) fn symbol_name(alphabet: Alphabet, symbol: usize) -> Text {
    match (alphabet, values(alphabet, symbol)) {
        (Alphabet::Literals, Some(range)) => text!["ℓ ", range],
        (Alphabet::Distances, Some(range)) => text!["d ", range],
        (Alphabet::CodeLengths, Some(range)) => text![range, if symbol == 16 { " × ←" } else { " × 0" }],
        (Alphabet::CodeLengths, None) => symbol.into(),
        (Alphabet::Literals, None) if symbol < END_OF_BLOCK => byte(symbol as u8),
        (Alphabet::Literals, None) if symbol == END_OF_BLOCK => wording::end(),
        _ => "–".into(),
    }
}

/// The codewords in counting order: as many as fit, and among them that of `focus`.
pub(super) fn table(
    alphabet: Alphabet,
    lengths: &[u8],
    focus: Option<usize>,
    area: Rect,
    canvas: &mut Canvas,
) {
    let words = codewords(lengths);
    let mut order: Vec<usize> = (0..lengths.len()).filter(|&symbol| lengths[symbol] > 0).collect();
    order.sort_by_key(|&symbol| lengths[symbol]);
    let longest = order.last().map_or(0, |&symbol| lengths[symbol]);
    let least_width = (f64::from(longest) * WORD_SIZE * 0.6 + 16.0).max(if alphabet == Alphabet::Literals {
        84.0
    } else {
        112.0
    });
    let (columns, rows) =
        ((area.width / least_width) as usize, ((area.height - HEADING) / CHIP_HEIGHT) as usize);
    let page = columns * rows;
    let first = order.iter().position(|&symbol| Some(symbol) == focus).unwrap_or(0) / page * page;
    let shown = &order[first..order.len().min(first + page)];

    let part =
        (shown.len() < order.len()).then(|| wording::part_of(first + 1, first + shown.len(), order.len()));
    let heading = text![
        wording::code_for(alphabet_name(alphabet)).bold(),
        " ",
        part.unwrap_or_default().tone(Tone::Muted)
    ];
    canvas.label_within(area.x, area.y + 10.0, 19.0, area.width, heading);
    let width = (area.width + 5.0) / columns as f64;
    for (place, &symbol) in shown.iter().enumerate() {
        let (x, y) = (
            area.x + (place % columns) as f64 * width,
            area.y + HEADING + (place / columns) as f64 * CHIP_HEIGHT,
        );
        let (chip, tone) = (Rect::new(x, y, width - 5.0, CHIP_HEIGHT - 5.0), tone(alphabet, symbol));
        let (name, word) = (symbol_name(alphabet, symbol), binary(words[symbol], lengths[symbol]));
        let (name, word) = if focus == Some(symbol) {
            canvas.cell(chip, tone, Style::Soft).stroke(3.0);
            (name.role(tone), word.role(tone))
        } else {
            canvas.cell(chip, Tone::Faint, Style::Card).stroke(1.5);
            (name.tone(tone), word.tone(if focus.is_some() { Tone::Muted } else { Tone::Ink }))
        };
        canvas.label_in(Rect { height: 32.0, ..chip }, 21.0, name);
        canvas.label_in(Rect { y: y + 29.0, height: 26.0, ..chip }, WORD_SIZE, word);
    }
}

/// A bar for each code length that has arrived, with this event's run marked.
pub(super) fn skyline(record: &Record, event: usize, area: Rect, canvas: &mut Canvas) {
    let (literals, distances) = record.code_sizes(event);
    let (literals, all) = (usize::from(literals), usize::from(literals + distances));
    let runs =
        record.section(event)[..=event - record.places[event].section].iter().filter_map(|event| match event
            .step
        {
            Step::CodeLengths { first, count, length, .. } => {
                Some((usize::from(first), usize::from(count), length))
            }
            _ => None,
        });
    let runs: Vec<_> = runs.collect();
    let (pitch, floor) = (area.width / all as f64, area.bottom() - 22.0);
    let x = |symbol: usize| area.x + symbol.min(all) as f64 * pitch;
    let unit = (floor - area.y - 24.0) / f64::from(runs.iter().map(|run| run.2).fold(7, u8::max));
    canvas.label_within(area.x, area.y + 8.0, 19.0, area.width, wording::lengths_heading().bold());
    if let Some(&(first, count, _)) = runs.last() {
        let run = Rect::new(
            x(first) - 2.0,
            area.y + 21.0,
            x(first + count) - x(first) + 4.0,
            floor - area.y - 21.0,
        );
        canvas.rect(run, TABLE, Style::Soft).stroke(1.5);
    }
    for (symbols, tone) in
        [(0..END_OF_BLOCK, LITERAL), (END_OF_BLOCK..literals, LENGTH), (literals..all, DISTANCE)]
    {
        let mut bars = Path::default();
        for &(first, count, length) in runs.iter().filter(|run| run.2 > 0) {
            for symbol in (first..first + count).filter(|symbol| symbols.contains(symbol)) {
                bars = bars
                    .move_to(x(symbol) + pitch / 2.0, floor)
                    .line_to(x(symbol) + pitch / 2.0, floor - f64::from(length) * unit);
            }
        }
        canvas.path(bars, tone, Style::Line).stroke(pitch * 0.8);
        canvas
            .line((x(symbols.start), floor + 2.0), (x(symbols.end), floor + 2.0), tone, Style::Line)
            .stroke(3.0);
    }
    canvas.label(area.x, floor + 15.0, 17.0, wording::byte_range(0, 255).tone(LITERAL));
    canvas
        .label(
            area.right(),
            floor + 15.0,
            17.0,
            text![Text::from("ℓ").role(LENGTH), "  ", Text::from("d").role(DISTANCE)],
        )
        .right();
}
