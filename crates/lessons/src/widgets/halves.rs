//! A stretch of the unit interval, halved again and again.

use crate::kit::{Canvas, Path, Rect, Style, Tone};

/// Past this the walls would run together.
const MOST_HALVINGS: usize = 6;

/// Draws `row` with the walls of its `2^halvings` cells.
pub fn halves(row: Rect, halvings: usize, tone: Tone, canvas: &mut Canvas) {
    let cells = if halvings <= MOST_HALVINGS { 1 << halvings } else { 1 };
    let x = |wall: u32| row.x + row.width * f64::from(wall) / f64::from(cells);
    let walls = (1..cells)
        .fold(Path::default(), |walls, wall| walls.move_to(x(wall), row.y).line_to(x(wall), row.bottom()));
    canvas.rect(row, tone, Style::Line);
    canvas.path(walls, tone, Style::Line);
}
