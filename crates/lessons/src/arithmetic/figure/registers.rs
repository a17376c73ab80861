//! low, high − 1 and the tag as binary registers.

use bitlens_codec::arithmetic::Rule;

use crate::arithmetic::recording::{Recording, Stage};
use crate::arithmetic::{SYMBOL, rule_name, rule_tone, wording};
use crate::kit::{Canvas, MIN_LABEL, Motion, Rect, Style, Text, Tone};

const NAME_WIDTH: f64 = 78.0;
/// Up to this precision the registers stand beside the plot, before and after the step.
const MOST_BITS_BESIDE: u32 = 16;
const WIDTH_BESIDE: f64 = 280.0;
const ROW_ABOVE: f64 = 28.0;

struct Registers<'a> {
    run: &'a Recording,
    left: f64,
    bit_width: f64,
}

/// Draws the registers in `area`, and returns what is left of it for the plot.
pub fn draw(run: &Recording, step: usize, canvas: &mut Canvas, area: Rect) -> Rect {
    let (precision, rows) = (run.conventions().precision, if run.is_decoding { 3.0 } else { 2.0 });
    let rule = match run.stage(step) {
        Stage::Rescale(rule, _) | Stage::Shift(rule, _) => Some(rule),
        _ => None,
    };
    if precision > MOST_BITS_BESIDE || canvas.size.is_narrow() {
        // One place to the left is kept for the bit that leaves.
        let bit_width = ((area.width - NAME_WIDTH - 2.0) / f64::from(precision + 1)).min(36.0);
        let registers = Registers { run, left: area.x + NAME_WIDTH + bit_width, bit_width };
        registers.after(canvas, step, rule, (area.x, area.y + 2.0), ROW_ABOVE);
        if let Some(rule) = rule {
            registers.leaving(canvas, step, rule, area.y + 2.0);
        }
        let taken = rows * ROW_ABOVE + 6.0;
        return Rect { y: area.y + taken, height: area.height - taken, ..area };
    }
    let bit_width = (WIDTH_BESIDE / f64::from(precision)).min(38.0);
    let left = area.right() - 2.0 - bit_width * f64::from(precision);
    let (registers, names) = (Registers { run, left, bit_width }, left - NAME_WIDTH);
    let row = if run.is_decoding { 46.0 } else { 52.0 };
    let (upper, lower) = (area.center_y() - 28.0 - rows * row, area.center_y() + 22.0);
    let caption = match (run.stage(step), rule) {
        (_, Some(Rule::E3)) => wording::registers_deferred(rule_name(Rule::E3)),
        (_, Some(rule)) => wording::registers_shifted(rule_name(rule)),
        (Stage::Narrow(_), _) => wording::registers_narrowed(run.step_name(step)),
        _ => Text::default(),
    };
    if !caption.is_empty() {
        let marked = rule.map(|rule| (usize::from(rule == Rule::E3), rule_tone(rule)));
        registers.block(canvas, step - 1, (names, upper), row, Tone::Muted, marked, None);
        canvas.label_within(left, area.center_y() - 5.0, 21.0, area.right() - left, caption);
    }
    registers.after(canvas, step, rule, (names, lower), row);
    Rect { width: names - area.x - 14.0, ..area }
}

impl Registers<'_> {
    fn values(&self, step: usize) -> Vec<(&'static str, u64)> {
        let state = self.run.state(step);
        let value = |share| state.interval.value(&share).floor();
        let mut values =
            vec![("high−1", value(state.interval.high()) - 1), ("low", value(state.interval.low()))];
        values.splice(1..1, state.tag.clone().map(|tag| ("tag", value(tag))));
        values
    }

    fn bit(&self, value: u64, place: usize) -> Text {
        Text::from(value >> (self.run.conventions().precision as usize - 1 - place) & 1).mono()
    }

    fn size(&self, row: f64) -> f64 {
        (self.bit_width * 1.15).min(row * 0.7).clamp(MIN_LABEL, 28.0)
    }

    fn after(&self, canvas: &mut Canvas, step: usize, rule: Option<Rule>, corner: (f64, f64), row: f64) {
        let is_narrowing = matches!(self.run.stage(step), Stage::Narrow(_));
        let tone = rule.map_or(if is_narrowing { SYMBOL } else { Tone::Ink }, rule_tone);
        self.block(canvas, step, corner, row, tone, None, rule);
    }

    /// The registers after a step. `marked` is a place to point out, and `shift` the rule that
    /// has just moved their bits.
    #[expect(clippy::too_many_arguments)]
    fn block(
        &self,
        canvas: &mut Canvas,
        step: usize,
        (names, top): (f64, f64),
        row: f64,
        tone: Tone,
        marked: Option<(usize, Tone)>,
        shift: Option<Rule>,
    ) {
        let precision = self.run.conventions().precision as usize;
        let ink = if tone == Tone::Muted { Tone::Muted } else { Tone::Ink };
        for (index, (name, value)) in self.values(step).into_iter().enumerate() {
            let frame =
                Rect::new(self.left, top + index as f64 * row, self.bit_width * precision as f64, row * 0.88);
            let place = |place: usize| Rect {
                x: frame.x + place as f64 * self.bit_width,
                width: self.bit_width,
                ..frame
            };
            canvas.label(names, frame.center_y(), 19.0, Text::from(name).mono().tone(ink));
            canvas.cell(frame, if tone == Tone::Muted { Tone::Faint } else { tone }, Style::Card);
            if let Some((marked, tone)) = marked {
                canvas.cell(place(marked), tone, Style::Soft);
            }
            if shift.is_some() {
                canvas.cell(place(precision - 1).inset(1.5), Tone::Muted, Style::Wash);
            }
            let digits = |canvas: &mut Canvas, places: std::ops::Range<usize>| {
                for index in places {
                    let digit = match marked {
                        Some((marked, tone)) if marked == index => self.bit(value, index).role(tone),
                        _ => self.bit(value, index).tone(ink),
                    };
                    canvas.label(place(index).center_x(), frame.center_y(), self.size(row), digit).centered();
                }
            };
            // E3 leaves the first bit where it is.
            let still = shift.map_or(precision, |rule| usize::from(rule == Rule::E3));
            digits(canvas, 0..still);
            if shift.is_some() {
                let slide = Motion::From { dx: self.bit_width, dy: 0.0 };
                canvas.group(0.0, 0.0, |canvas| digits(canvas, still..precision)).enter(slide, 0.2);
            }
        }
    }

    /// The bits that a rule has just pushed out, to the left of their registers.
    fn leaving(&self, canvas: &mut Canvas, step: usize, rule: Rule, top: f64) {
        let place = usize::from(rule == Rule::E3);
        for (index, (_, value)) in self.values(step - 1).into_iter().enumerate() {
            let (x, y) = (self.left - self.bit_width / 2.0 - 3.0, top + (index as f64 + 0.44) * ROW_ABOVE);
            let digit =
                canvas.label(x, y, self.size(ROW_ABOVE), self.bit(value, place).role(rule_tone(rule)));
            digit.centered().enter(Motion::From { dx: self.bit_width * (place + 1) as f64, dy: 0.0 }, 0.2);
        }
    }
}
