//! The same text as LZ77 alone, with Huffman codes, and with arithmetic coding.

use crate::deflate::record::Record;
use crate::deflate::{LITERAL, TABLE, wording};
use crate::kit::*;

const HEADING: f64 = 40.0;
const MOST_PITCH: f64 = 84.0;

/// Each coding's name, the bits of its tokens and those of its tables. A damaged file has none.
pub(in crate::deflate) fn codings(record: &Record) -> Vec<(Text, u64, u64)> {
    let Some(sizes) = record.sizes else { return Vec::new() };
    vec![
        (wording::uncoded(), 8 * record.opened.bytes.len() as u64, 0),
        (wording::lz77_alone(), sizes.plain, 0),
        (wording::with_huffman(), sizes.huffman - sizes.tables, sizes.tables),
        (wording::with_arithmetic(), sizes.arithmetic, 0),
    ]
}

pub(super) fn draw(record: &Record, area: Rect, canvas: &mut Canvas) {
    let (rows, is_narrow) = (codings(record), canvas.size.is_narrow());
    canvas.label_within(area.x, area.y + 18.0, 20.0, area.width, wording::strip_heading().tone(Tone::Muted));
    let left = area.x + if is_narrow { 0.0 } else { 216.0 };
    let label = |bits: u64| words::bits(Text::count(bits)).bold();
    let longest = rows.iter().map(|(_, tokens, tables)| tokens + tables).fold(1, u64::max);
    let scale = (area.right() - left - canvas.measure(&label(longest), 22.0) - 24.0) / longest as f64;
    let pitch = ((area.height - HEADING) / rows.len() as f64).min(MOST_PITCH);
    for (row, (name, tokens, tables)) in rows.into_iter().enumerate() {
        let y = area.y + HEADING + (row as f64 + 1.0) * pitch - 28.0;
        canvas.label_within(area.x, if is_narrow { y - 34.0 } else { y }, 22.0, 208.0, name);
        let bar = Rect::new(left, y - 18.0, tokens as f64 * scale, 36.0);
        canvas.rect(bar, if row == 0 { Tone::Muted } else { LITERAL }, Style::Solid);
        let overhead = Rect { x: bar.right(), width: tables as f64 * scale, ..bar.inset(1.0) };
        if tables > 0 {
            canvas.rect(overhead, TABLE, Style::Soft).tooltip(text![
                wording::tables(),
                ": ",
                words::bits(tables)
            ]);
        }
        if canvas.measure(&wording::tables(), MIN_LABEL) + 6.0 <= overhead.width {
            canvas.label_in(overhead, 19.0, wording::tables().tone(TABLE));
        }
        canvas.label(overhead.right() + 10.0, y, 22.0, label(tokens + tables));
    }
}
