//! The lab's charts, as the same shapes that lessons draw.

mod axis;
mod bars;
mod scatter;
mod windows;

pub use bars::bars;
use bitlens_lessons::kit::{Canvas, Language, MIN_LABEL, Rect, Size, Text, Tone};
pub use scatter::scatter;
pub use windows::windows;

const WIDE: f64 = 940.0;
const NARROW: f64 = 420.0;
const LINE: f64 = 24.0;

/// Whom a chart is drawn for.
#[derive(Clone, Copy)]
pub struct Medium {
    pub language: Language,
    pub is_narrow: bool,
}

#[derive(Clone)]
pub struct Chart {
    /// For the name of its file.
    pub name: &'static str,
    pub title: Text,
    pub canvas: Canvas,
}

/// Draws a legend's sample around a point.
type Sample<'a> = Box<dyn Fn(&mut Canvas, f64, f64) + 'a>;

impl Chart {
    /// A chart that starts with its title, and grows downwards through [`Chart::reserve`].
    fn new(name: &'static str, title: Text, medium: Medium) -> Self {
        let width = if medium.is_narrow { NARROW } else { WIDE };
        let mut canvas = Canvas::new(Size::wide(width), medium.language);
        canvas.size.height = canvas.paragraph(0.0, 12.0, 18.0, width, &title.clone().bold()) - 10.0;
        Self { name, title, canvas }
    }

    fn reserve(&mut self, height: f64) -> Rect {
        let size = &mut self.canvas.size;
        size.height += height;
        Rect::new(0.0, size.height - height, size.width, height)
    }

    /// Room for `count` plots: side by side, or on a phone one under another.
    fn panels(&mut self, count: usize, height: f64) -> Vec<Rect> {
        const GAP: f64 = 20.0;
        if self.canvas.size.is_narrow() {
            return (0..count).map(|_| self.reserve(height * 0.8)).collect();
        }
        let row = self.reserve(height);
        let pitch = (row.width + GAP) / count as f64;
        (0..count).map(|index| Rect { x: pitch * index as f64, width: pitch - GAP, ..row }).collect()
    }

    fn legend(&mut self, entries: Vec<(Sample<'_>, Text)>) {
        let (mut row, mut x) = (self.reserve(LINE), 0.0);
        for (sample, name) in entries {
            let width = 26.0 + self.canvas.measure(&name, MIN_LABEL);
            if x + width > row.width {
                (row, x) = (self.reserve(LINE), 0.0);
            }
            sample(&mut self.canvas, x + 10.0, row.center_y());
            self.canvas.label(x + 26.0, row.center_y(), MIN_LABEL, name.tone(Tone::Muted));
            x += width + 18.0;
        }
    }
}
