use super::{Anchor, Form, Paint, Path, Rect, Shape, Style, measure};
use crate::kit::{Language, Span, Text, Tone};

/// The smallest label. A presented figure at 1280×720 shows it at over 20 px.
pub const MIN_LABEL: f64 = 16.0;

const LINE_SPACING: f64 = 1.3;

/// The room for a figure, in units that grow with the screen; about a pixel at 1280×720.
///
/// It is 450 high and from 760 to 1240 wide, or on a phone exactly [`Size::NARROW`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Size {
    pub width: f64,
    pub height: f64,
    /// The width below [`Size::CORNER_TOP`]: less than `width` when the panel takes the corner,
    /// but never under 760 on a wide figure.
    pub lower_width: f64,
}

impl Size {
    pub const NARROW: Self = Self { width: 480.0, height: 600.0, lower_width: 480.0 };
    pub const WIDE_HEIGHT: f64 = 450.0;
    pub const MIN_WIDTH: f64 = 760.0;
    pub const MAX_WIDTH: f64 = 1240.0;
    /// Where a [`Panel::Corner`](crate::kit::Panel::Corner) begins.
    pub const CORNER_TOP: f64 = 232.0;

    pub const fn wide(width: f64) -> Self {
        Self { width, height: Self::WIDE_HEIGHT, lower_width: width }
    }

    pub fn is_narrow(self) -> bool {
        self.width < Self::MIN_WIDTH
    }
}

/// Collects the shapes of one figure, later ones on top.
#[derive(Clone, Debug, PartialEq)]
pub struct Canvas {
    pub size: Size,
    pub language: Language,
    pub shapes: Vec<Shape>,
}

impl Canvas {
    pub fn new(size: Size, language: Language) -> Self {
        Self { size, language, shapes: Vec::new() }
    }

    fn add(&mut self, form: Form) -> &mut Shape {
        let index = self.shapes.len();
        self.shapes.push(Shape::new(form));
        &mut self.shapes[index]
    }

    pub fn rect(&mut self, rect: Rect, tone: Tone, style: Style) -> &mut Shape {
        self.add(Form::Rect { rect, radius: 0.0, paint: Paint(tone, style) })
    }

    /// A rounded rectangle: a cell of a tape, a field, a chip.
    pub fn cell(&mut self, rect: Rect, tone: Tone, style: Style) -> &mut Shape {
        self.rect(rect, tone, style).radius(7.0_f64.min(rect.width / 4.0))
    }

    pub fn circle(&mut self, x: f64, y: f64, radius: f64, tone: Tone, style: Style) -> &mut Shape {
        self.rect(Rect::around(x, y, 2.0 * radius, 2.0 * radius), tone, style).radius(radius)
    }

    pub fn path(&mut self, path: Path, tone: Tone, style: Style) -> &mut Shape {
        self.add(Form::Path { path, paint: Paint(tone, style) })
    }

    pub fn line(&mut self, from: (f64, f64), to: (f64, f64), tone: Tone, style: Style) -> &mut Shape {
        self.path(Path::through(&[from, to]), tone, style)
    }

    /// The head of an arrow that comes from `from` and ends at `tip`.
    pub fn arrowhead(&mut self, from: (f64, f64), tip: (f64, f64), tone: Tone) -> &mut Shape {
        let (dx, dy) = (tip.0 - from.0, tip.1 - from.1);
        let scale = 15.0 / (dx * dx + dy * dy).sqrt().max(0.001);
        let (dx, dy) = (dx * scale, dy * scale);
        let wing = |side: f64| (tip.0 - dx + side * dy, tip.1 - dy - side * dx);
        self.path(Path::through(&[wing(0.5), tip, wing(-0.5)]).close(), tone, Style::Solid)
    }

    /// One line of text that starts at `x`, with `y` through its middle.
    pub fn label(&mut self, x: f64, y: f64, size: f64, text: impl Into<Text>) -> &mut Shape {
        self.spans(x, y, size, text.into().spans(self.language))
    }

    /// A label that shrinks to fit `room`, and at [`MIN_LABEL`] is cut short with an ellipsis.
    pub fn label_within(
        &mut self,
        x: f64,
        y: f64,
        size: f64,
        room: f64,
        text: impl Into<Text>,
    ) -> &mut Shape {
        self.fitted(x, y, size, room, &text.into())
    }

    fn fitted(&mut self, x: f64, y: f64, size: f64, room: f64, text: &Text) -> &mut Shape {
        let mut spans = text.spans(self.language);
        let fitting = room / measure::ems(&spans);
        if fitting < MIN_LABEL - 0.01 {
            measure::truncate(&mut spans, room / MIN_LABEL);
            return self.spans(x, y, MIN_LABEL, spans).tooltip(text.clone());
        }
        self.spans(x, y, size.min(fitting).max(MIN_LABEL), spans)
    }

    /// A label in the middle of `rect`, fitted to its width.
    pub fn label_in(&mut self, rect: Rect, size: f64, text: impl Into<Text>) -> &mut Shape {
        self.fitted(rect.center_x(), rect.center_y(), size, rect.width - 4.0, &text.into()).centered()
    }

    /// Text wrapped to `room`, its first line at `y`. Returns the `y` of the line after it.
    pub fn paragraph(&mut self, x: f64, mut y: f64, size: f64, room: f64, text: &Text) -> f64 {
        for line in measure::wrap(&text.spans(self.language), room / size) {
            self.spans(x, y, size, line);
            y += size * LINE_SPACING;
        }
        y
    }

    fn spans(&mut self, x: f64, y: f64, size: f64, spans: Vec<Span>) -> &mut Shape {
        let width = measure::ems(&spans) * size;
        self.add(Form::Label { x, y, size, width, anchor: Anchor::Start, halo: false, spans })
    }

    /// How wide a label would be.
    pub fn measure(&self, text: &Text, size: f64) -> f64 {
        measure::ems(&text.spans(self.language)) * size
    }

    /// What `draw` adds becomes one shape, placed relative to (`x`, `y`).
    pub fn group(&mut self, x: f64, y: f64, draw: impl FnOnce(&mut Self)) -> &mut Shape {
        let first = self.shapes.len();
        draw(self);
        let shapes = self.shapes.split_off(first);
        self.add(Form::Group { x, y, shapes })
    }
}
