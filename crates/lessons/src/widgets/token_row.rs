//! A token beside its fields, each with the reason for its width.

use super::output_strip::DigitField;
use crate::kit::{Canvas, MIN_LABEL, Motion, Rect, Style, Text, Tone};

const GAP: f64 = 8.0;
const PADDING: f64 = 8.0;
const LARGEST_PITCH: f64 = 28.0;
const SMALLEST_PITCH: f64 = MIN_LABEL * 0.6;
const BOX_HEIGHT: f64 = 54.0;
/// The height of a heading, a box and a reason. A narrow figure has the token above them.
pub const FIELDS_HEIGHT: f64 = 104.0;

#[derive(Clone, Debug, PartialEq)]
pub struct FieldBox {
    /// Over the box: the field's name, and its value once that is known.
    pub heading: Text,
    /// With no digits yet, the box shows a place for each.
    pub field: DigitField,
    pub width: u32,
    /// Under the box; see [`width_reason`].
    pub reason: Text,
}

/// Why a field of so many values has its width, as in `⌈log₂ 7⌉ = 3`.
pub fn width_reason(values: u64, base: u32, width: u32) -> Text {
    let subscript = |digit: char| char::from_u32(u32::from(digit) - u32::from('0') + u32::from('₀'));
    text![
        "⌈log",
        base.to_string().chars().filter_map(subscript).collect::<String>(),
        " ",
        values,
        "⌉ = ",
        width
    ]
}

pub struct TokenRow<'a> {
    pub token: Text,
    pub fields: Vec<FieldBox>,
    /// Whether the arrow runs from the fields to the token.
    pub is_decoding: bool,
    /// Whether the digits arrive in this step.
    pub is_new: bool,
    pub flipped: &'a [usize],
}

impl TokenRow<'_> {
    /// `area` is [`FIELDS_HEIGHT`] high, and on a narrow figure about 60 more.
    pub fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let mut boxes = Rect { y: area.bottom() - FIELDS_HEIGHT, height: FIELDS_HEIGHT, ..area };
        let arrow = |shape: &'static str| Text::from(shape).tone(Tone::Muted);
        if canvas.size.is_narrow() {
            canvas.label_in(Rect { height: area.height - FIELDS_HEIGHT - 8.0, ..area }, 40.0, &self.token);
        } else {
            let token = Rect { width: area.width * 0.28, ..boxes };
            canvas.label_in(token, 44.0, &self.token);
            let shape = arrow(if self.is_decoding { "←" } else { "→" });
            canvas.label(token.right() + 20.0, token.center_y(), 30.0, shape).centered();
            boxes = Rect { x: token.right() + 46.0, width: area.width - token.width - 46.0, ..boxes };
        }
        let (pitch, widths) = self.widths(canvas, boxes.width);
        let spare = boxes.width - widths.iter().map(|width| width + GAP).sum::<f64>() + GAP;
        let mut x = boxes.x + if canvas.size.is_narrow() { spare / 2.0 } else { 0.0 };
        for (index, (field, width)) in self.fields.iter().zip(widths).enumerate() {
            let rect = Rect::around(x + width / 2.0, boxes.center_y(), width, BOX_HEIGHT);
            self.draw_field(canvas, field, rect, pitch, index);
            x += width + GAP;
        }
    }

    /// The largest pitch of digits at which the boxes fit `room`, and the boxes' widths.
    fn widths(&self, canvas: &Canvas, room: f64) -> (f64, Vec<f64>) {
        let room = room - GAP * self.fields.len().saturating_sub(1) as f64;
        let reasons: Vec<f64> =
            self.fields.iter().map(|field| canvas.measure(&field.reason, MIN_LABEL)).collect();
        let mut pitch = LARGEST_PITCH;
        loop {
            let width = |(field, reason): (&FieldBox, &f64)| {
                (f64::from(field.width) * pitch + 2.0 * PADDING).max(reason + 4.0).max(48.0)
            };
            let widths: Vec<f64> = self.fields.iter().zip(&reasons).map(width).collect();
            let total: f64 = widths.iter().sum();
            if total <= room || pitch <= SMALLEST_PITCH {
                return (pitch, widths.iter().map(|width| width * (room / total).min(1.0)).collect());
            }
            pitch = (pitch - 0.8).max(SMALLEST_PITCH);
        }
    }

    fn draw_field(&self, canvas: &mut Canvas, field_box: &FieldBox, rect: Rect, pitch: f64, index: usize) {
        let FieldBox { heading, field, width, reason } = field_box;
        let beside = |y: f64| Rect::around(rect.center_x(), y, rect.width + GAP, 20.0);
        canvas.label_in(beside(rect.y - 15.0), 20.0, heading.clone().role(field.tone)).link = field.link;
        canvas.label_in(beside(rect.bottom() + 16.0), 17.0, reason.clone().tone(Tone::Muted));
        let is_waiting = field.digits.is_empty() && *width > 0;
        canvas.cell(rect, field.tone, if is_waiting { Style::Dashed } else { Style::Soft }).link = field.link;
        let span = f64::from(*width) * pitch;
        if *width == 0 {
            canvas.label_in(rect, 26.0, Text::from("∅").tone(field.tone));
        } else if span > rect.width - 2.0 {
            canvas.label_in(rect, MIN_LABEL, Text::from(field.digits.clone()).mono().role(field.tone));
        } else {
            let (start, size) =
                ((rect.center_x() - span / 2.0, rect.center_y()), (pitch / 0.6).clamp(MIN_LABEL, 40.0));
            let places = DigitField {
                digits: "·".repeat(*width as usize),
                tone: Tone::Muted,
                link: None,
                offset: None,
            };
            let shown = if is_waiting { &places } else { field };
            let digits =
                canvas.group(0.0, 0.0, |canvas| shown.draw(canvas, start, size, pitch, self.flipped));
            if self.is_new {
                digits.enter(Motion::Fade, 0.2 * index as f64);
            }
        }
    }
}
