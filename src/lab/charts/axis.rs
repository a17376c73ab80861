//! Linear axes that include zero and end on round numbers.

use bitlens_lessons::kit::{Canvas, MIN_LABEL, Rect, Style, Text, Tone};

use crate::lab::metric::Unit;

pub struct Axis {
    pub unit: Unit,
    /// The distance between ticks, in the unit.
    step: f64,
    /// The first and last tick, in steps.
    ends: (i32, i32),
}

impl Axis {
    /// About `ticks` ticks that span the values, in the unit that suits the largest.
    pub fn spanning(values: impl Iterator<Item = f64>, ticks: f64, unit: impl Fn(f64) -> Unit) -> Self {
        let (least, most) =
            values.fold((0.0, 0.0), |(least, most), value| (value.min(least), value.max(most)));
        let unit = unit(most);
        let (least, most) = (least / unit.size, if least == most { 1.0 } else { most / unit.size });
        let rough = (most - least) / ticks;
        let decade = 10f64.powf(rough.log10().floor());
        let step = decade * [1.0, 2.0, 5.0].into_iter().find(|round| round * decade >= rough).unwrap_or(10.0);
        Self { unit, step, ends: ((least / step).floor() as i32, (most / step).ceil() as i32) }
    }

    fn share(&self, value: f64) -> f64 {
        (value / self.unit.size / self.step - f64::from(self.ends.0)) / f64::from(self.ends.1 - self.ends.0)
    }

    pub fn x(&self, plot: Rect, value: f64) -> f64 {
        plot.x + plot.width * self.share(value)
    }

    pub fn y(&self, plot: Rect, value: f64) -> f64 {
        plot.bottom() - plot.height * self.share(value)
    }

    /// Each tick's value, label, and the tone of its line.
    fn ticks(&self) -> impl Iterator<Item = (f64, Text, Tone)> {
        (self.ends.0..=self.ends.1).map(|index| {
            let shown = f64::from(index) * self.step;
            let tone = if index == 0 { Tone::Muted } else { Tone::Faint };
            (shown * self.unit.size, Text::rounded(shown, 3).tone(Tone::Muted), tone)
        })
    }

    /// Grid lines, with numbers and the title under the plot.
    pub fn draw_across(&self, canvas: &mut Canvas, plot: Rect, quantity: Text) {
        for (value, label, tone) in self.ticks() {
            let x = self.x(plot, value);
            canvas.line((x, plot.y), (x, plot.bottom() + 4.0), tone, Style::Line).stroke(1.0);
            canvas.label(x, plot.bottom() + 16.0, MIN_LABEL, label).centered();
        }
        caption(canvas, plot, self.unit.title(quantity));
    }

    /// Grid lines, with numbers to the left of the plot and the title over it, from `left`.
    pub fn draw_up(&self, canvas: &mut Canvas, plot: Rect, left: f64, quantity: Text) {
        for (value, label, tone) in self.ticks() {
            let y = self.y(plot, value);
            canvas.line((plot.x - 4.0, y), (plot.right(), y), tone, Style::Line).stroke(1.0);
            canvas.label(plot.x - 11.0, y, MIN_LABEL, label).right();
        }
        canvas.label(left, plot.y - 24.0, MIN_LABEL, self.unit.title(quantity));
    }

    /// The plot inside a panel, leaving room for this upright axis and for one across.
    pub fn plot_in(&self, canvas: &Canvas, panel: Rect) -> Rect {
        let left =
            13.0 + self.ticks().map(|(_, label, _)| canvas.measure(&label, MIN_LABEL)).fold(0.0, f64::max);
        Rect::new(panel.x + left, panel.y + 44.0, panel.width - left, panel.height - 44.0 - UNDER_PLOT)
    }
}

/// The height of an axis's numbers and title.
pub const UNDER_PLOT: f64 = 52.0;

/// The title of the axis across.
pub fn caption(canvas: &mut Canvas, plot: Rect, title: Text) {
    canvas.label(plot.center_x(), plot.bottom() + 39.0, MIN_LABEL, title).centered();
}

#[test]
fn an_axis_has_round_ticks_from_zero_past_its_values() {
    let ticks = |values: &[f64]| {
        let axis = Axis::spanning(values.iter().copied(), 5.0, Unit::of_bytes);
        axis.ticks().map(|(_, label, _)| label.plain(Default::default())).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(ticks(&[12.0, 73.0]), "0 20 40 60 80");
    assert_eq!(ticks(&[-130.0, 99.0]), "−150 −100 −50 0 50 100");
    assert_eq!(ticks(&[3.0 * 1024.0]), "0 1 2 3");
    assert_eq!(ticks(&[]), "0 0.2 0.4 0.6 0.8 1");
}
