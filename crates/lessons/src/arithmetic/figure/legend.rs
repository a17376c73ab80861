//! The model, spelt out beside the first column.

use bitlens_codec::arithmetic::Cell;

use super::plot::Plot;
use crate::arithmetic::wording;
use crate::kit::{Canvas, Rect, Style, Text, Tone, words};

const LEAST_ROW: f64 = 24.0;
const CHIP_WIDTH: f64 = 104.0;
const CHIP_HEIGHT: f64 = 28.0;

pub fn draw(plot: &Plot, canvas: &mut Canvas, left: f64, right: f64) {
    let cells = plot.run.cells(0);
    let indent = if right - left > 500.0 { 64.0 } else { 28.0 };
    let area = Rect::new(left + indent, plot.top, (right - left - indent).min(600.0), plot.height);
    if cells.len() as f64 * LEAST_ROW <= area.height {
        let start = plot.run.settings.start();
        let bar = Rect { x: left, width: 2.0, ..plot.bar(&start, &start) };
        for (index, &cell) in cells.iter().enumerate() {
            let row = row_rect(area, index, cells.len());
            plot.funnel(canvas, plot.cell(bar, &start, cell).inset(1.0), row, Tone::Muted, false);
        }
        rows(plot, canvas, &cells, area);
    } else {
        chips(plot, canvas, &cells, Rect { width: right - area.x, ..area });
    }
}

fn row_rect(area: Rect, index: usize, rows: usize) -> Rect {
    let height = area.height / rows as f64;
    Rect::around(
        area.center_x(),
        area.bottom() - (index as f64 + 0.5) * height,
        area.width,
        (height - 3.0).min(52.0),
    )
}

fn rows(plot: &Plot, canvas: &mut Canvas, cells: &[Cell], area: Rect) {
    let (run, is_roomy) = (plot.run, area.width >= 480.0);
    let edges: &[f64] = if is_roomy { &[0.0, 0.17, 0.43, 0.78, 1.0] } else { &[0.0, 0.16, 0.42, 1.0] };
    let line = |canvas: &mut Canvas, row: Rect, size: f64, texts: [Text; 4]| {
        for (pair, text) in edges.windows(2).zip(texts) {
            let place =
                Rect { x: row.x + row.width * pair[0], width: row.width * (pair[1] - pair[0]), ..row };
            canvas.label_in(place, size, text);
        }
    };
    let headings = if is_roomy {
        [
            wording::heading_symbol(),
            wording::heading_probability(),
            wording::heading_cell(),
            wording::heading_cost(),
        ]
    } else {
        [Text::default(), "p".into(), wording::heading_cell(), Text::default()]
    };
    line(
        canvas,
        Rect { y: area.y - 48.0, height: 20.0, ..area },
        19.0,
        headings.map(|text| text.tone(Tone::Muted)),
    );
    for (&cell, symbol) in cells.iter().zip(0..) {
        let row = row_rect(area, symbol as usize, cells.len());
        canvas.rect(row, Tone::Muted, Style::Wash);
        let name = run.symbol(symbol).bold() + if Some(symbol) == run.settings.eof() { " ∎" } else { "" };
        let probability = Text::decimal(run.share(cell.count(), cell)).mono();
        let cost = words::bits(Text::fixed(cell.information(), 2));
        line(
            canvas,
            row,
            (row.height - 4.0).min(24.0),
            [name, probability, run.cell_range(cell).mono(), cost],
        );
    }
}

/// Too many symbols for a row each: their probabilities, in the model's order.
fn chips(plot: &Plot, canvas: &mut Canvas, cells: &[Cell], area: Rect) {
    let across = ((area.width / CHIP_WIDTH) as usize).max(1);
    let room = across * (area.height / CHIP_HEIGHT) as usize;
    let shown = if cells.len() <= room { cells.len() } else { room - 1 };
    let place = |index: usize| {
        let (x, y) = ((index % across) as f64 * CHIP_WIDTH, (index / across) as f64 * CHIP_HEIGHT);
        Rect::new(area.x + x, area.y + y, CHIP_WIDTH - 4.0, CHIP_HEIGHT - 3.0)
    };
    let heading = wording::counts_out_of(Text::from(cells[0].total)).tone(Tone::Muted);
    canvas.label_within(area.x, area.y - 38.0, 19.0, area.width, heading);
    for (index, cell) in cells[..shown].iter().enumerate() {
        canvas.cell(place(index), Tone::Muted, Style::Wash);
        canvas.label_in(place(index), 19.0, plot.run.symbol(index as u32).bold() + "  " + cell.count());
    }
    if shown < cells.len() {
        canvas.label_in(place(shown), 18.0, (Text::from("+ ") + (cells.len() - shown)).tone(Tone::Muted));
    }
}
