//! A thin bar that shows which part of a long text is in view.

use std::ops::Range;

use crate::kit::{Action, Canvas, Rect, Style, Tone};

/// How many places along the bar answer a click.
const STOPS: usize = 24;

pub struct PlaceStrip<'a> {
    /// The length of the whole.
    pub total: usize,
    /// Stretches of it, later ones on top.
    pub parts: &'a [(Range<usize>, Tone)],
    /// The step that deals with a symbol.
    pub step_at: &'a dyn Fn(usize) -> usize,
}

impl PlaceStrip<'_> {
    /// `bar` should be about 8 high, with 5 free above and below.
    pub fn draw(&self, canvas: &mut Canvas, bar: Rect) {
        let round = bar.height / 2.0;
        let x = |place: usize| bar.x + bar.width * place.min(self.total) as f64 / self.total.max(1) as f64;
        canvas.rect(bar, Tone::Faint, Style::Solid).radius(round);
        for (part, tone) in self.parts.iter().filter(|(part, _)| !part.is_empty()) {
            let width = (x(part.end) - x(part.start)).max(bar.height);
            let rect = Rect { x: x(part.start).min(bar.right() - width), width, ..bar };
            canvas.rect(rect, *tone, Style::Solid).radius(round);
        }
        let width = bar.width / STOPS as f64;
        for stop in 0..STOPS {
            let rect = Rect::new(bar.x + stop as f64 * width, bar.y - 5.0, width, bar.height + 10.0);
            let step = (self.step_at)(self.total * (2 * stop + 1) / (2 * STOPS));
            canvas.rect(rect, Tone::Ink, Style::Clear).on_click(Action::Go(step));
        }
    }
}
