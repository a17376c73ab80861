//! A few labelled bars on one scale.

use crate::kit::{Action, Canvas, Motion, Rect, Style, Text, Tone};

/// A row at least this high has its label over its bar.
const STACKED_HEIGHT: f64 = 52.0;

pub struct Bar {
    pub label: Text,
    /// Laid end to end.
    pub parts: Vec<(f64, Tone)>,
    pub value: Text,
    pub is_current: bool,
    /// The step to which a click goes.
    pub step: Option<usize>,
}

impl Bar {
    /// A number of bits a symbol.
    pub fn rate(label: Text, bits: f64, tone: Tone) -> Self {
        Self { label, parts: vec![(bits, tone)], value: Text::fixed(bits, 3), is_current: false, step: None }
    }

    #[must_use]
    pub fn current(self, is_current: bool) -> Self {
        Self { is_current, ..self }
    }

    fn total(&self) -> f64 {
        self.parts.iter().map(|&(amount, _)| amount).sum()
    }
}

/// Draws the bars, with a dashed line through all of them at `floor`.
pub fn draw(bars: &[Bar], floor: Option<f64>, area: Rect, canvas: &mut Canvas) {
    let pitch = area.height / bars.len().max(1) as f64;
    let is_stacked = pitch >= STACKED_HEIGHT;
    let size = if canvas.size.is_narrow() { 19.0 } else { 22.0 };
    let widest = |text: fn(&Bar) -> &Text| {
        bars.iter().map(|bar| canvas.measure(&text(bar).clone().bold(), size)).fold(0.0, f64::max) + 12.0
    };
    let labels = if is_stacked { 0.0 } else { widest(|bar| &bar.label).min(area.width * 0.45) };
    let values = widest(|bar| &bar.value).min(area.width * 0.45);
    let scale = (area.width - labels - values) / bars.iter().map(Bar::total).fold(1e-9, f64::max);
    for (bar, row) in bars.iter().zip(0..) {
        let top = area.y + f64::from(row) * pitch;
        let (y, height) =
            if is_stacked { (top + 27.0, (pitch - 36.0).min(44.0)) } else { (top + 3.0, pitch - 6.0) };
        let stress =
            |text: &Text| if bar.is_current { text.clone().bold() } else { text.clone().tone(Tone::Muted) };
        let group = canvas.group(0.0, 0.0, |canvas| {
            let (label_y, room) =
                if is_stacked { (top + 13.0, area.width) } else { (y + height / 2.0, labels - 8.0) };
            canvas.label_within(area.x, label_y, size, room, stress(&bar.label));
            let mut x = area.x + labels;
            for &(amount, tone) in bar.parts.iter().filter(|(amount, _)| *amount > 0.0) {
                let rect = Rect::new(x, y, amount * scale, height);
                let part =
                    canvas.cell(rect, tone, Style::Soft).stroke(if bar.is_current { 3.0 } else { 1.0 });
                if bar.is_current {
                    part.enter(Motion::Stretch { from: Rect { width: 0.1, ..rect }, to: rect }, 0.0);
                }
                x = rect.right();
            }
            if let Some(floor) = floor {
                let x = area.x + labels + floor * scale;
                canvas.line((x, y - 3.0), (x, y + height + 3.0), Tone::Ink, Style::Dashed);
            }
            canvas
                .label_within(area.right(), y + height / 2.0, size, values - 8.0, stress(&bar.value))
                .right();
        });
        group.action = bar.step.map(|step| (Action::Go(step), None));
    }
}
