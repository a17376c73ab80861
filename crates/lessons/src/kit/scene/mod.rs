//! A figure as a list of shapes. The page and the SVG export both draw from it.

mod canvas;
mod geometry;
mod measure;

pub use canvas::{Canvas, MIN_LABEL, Size};
pub use geometry::{Path, Rect};

use super::{Span, Text, Tone};

/// Ties counterparts together: pointing at one lights all, in figure, sentence and table.
/// It is a kind of thing, such as `"token"`, and which one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Link(pub &'static str, pub usize);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    /// An outline, with nothing inside.
    Line,
    Dashed,
    /// An outline around a card's background.
    Card,
    /// An outline around the tone's tint.
    Soft,
    /// The tone's tint alone.
    Wash,
    Solid,
    /// Invisible, but it takes clicks and drags.
    Clear,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Paint(pub Tone, pub Style);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Anchor {
    Start,
    Middle,
    End,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Form {
    Rect {
        rect: Rect,
        radius: f64,
        paint: Paint,
    },
    Path {
        path: Path,
        paint: Paint,
    },
    /// `y` is the middle of the line of text.
    Label {
        x: f64,
        y: f64,
        size: f64,
        width: f64,
        anchor: Anchor,
        halo: bool,
        spans: Vec<Span>,
    },
    /// Shapes drawn relative to (`x`, `y`).
    Group {
        x: f64,
        y: f64,
        shapes: Vec<Shape>,
    },
}

/// How a shape arrives. Reduced motion, print and export show it at rest.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Motion {
    Fade,
    /// Travels from this far away.
    From {
        dx: f64,
        dy: f64,
    },
    /// Starts out covering `from` and stretches to `to`, where it is drawn.
    Stretch {
        from: Rect,
        to: Rect,
    },
}

/// Which way a value is dragged, and where it stands, from 0 at the left or bottom to 1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Drag {
    Across(f64),
    Up(f64),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Action {
    Go(usize),
    /// Calls [`Run::poke`](super::Run::poke) with this id.
    Poke(usize),
    /// Calls [`Run::drag`](super::Run::drag) with this id.
    Drag(usize, Drag),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Shape {
    pub form: Form,
    pub stroke: f64,
    pub opacity: f64,
    pub key: Option<Link>,
    pub link: Option<Link>,
    /// With its delay, as a share of the step's time.
    pub motion: Option<(Motion, f64)>,
    /// With its name for keyboards and screen readers; without one it answers only the pointer.
    pub action: Option<(Action, Option<Text>)>,
    pub tooltip: Option<Text>,
}

impl Shape {
    fn new(form: Form) -> Self {
        Self {
            form,
            stroke: 2.0,
            opacity: 1.0,
            key: None,
            link: None,
            motion: None,
            action: None,
            tooltip: None,
        }
    }

    pub fn stroke(&mut self, width: f64) -> &mut Self {
        self.stroke = width;
        self
    }

    /// For shading. Text should stay opaque, or it loses its contrast.
    pub fn opacity(&mut self, opacity: f64) -> &mut Self {
        self.opacity = opacity;
        self
    }

    /// Rounds a rectangle's corners.
    pub fn radius(&mut self, corners: f64) -> &mut Self {
        if let Form::Rect { radius, .. } = &mut self.form {
            *radius = corners;
        }
        self
    }

    /// Centres a label on its `x`.
    pub fn centered(&mut self) -> &mut Self {
        self.anchored(Anchor::Middle)
    }

    /// Ends a label at its `x`.
    pub fn right(&mut self) -> &mut Self {
        self.anchored(Anchor::End)
    }

    fn anchored(&mut self, at: Anchor) -> &mut Self {
        if let Form::Label { anchor, .. } = &mut self.form {
            *anchor = at;
        }
        self
    }

    /// Clears the lines behind a label.
    pub fn halo(&mut self) -> &mut Self {
        if let Form::Label { halo, .. } = &mut self.form {
            *halo = true;
        }
        self
    }

    /// Names the shape among its siblings. A keyed group glides when its place changes between
    /// steps, and a keyed shape keeps the keyboard's focus.
    pub fn key(&mut self, kind: &'static str, index: usize) -> &mut Self {
        self.key = Some(Link(kind, index));
        self
    }

    pub fn link(&mut self, link: Link) -> &mut Self {
        self.link = Some(link);
        self
    }

    /// Plays `motion` each time the step changes, after `delay` (0 to 1) of the step's time.
    pub fn enter(&mut self, motion: Motion, delay: f64) -> &mut Self {
        self.motion = Some((motion, delay));
        self
    }

    /// Makes the shape a button, or for a drag a slider over its whole rectangle. A button
    /// should be at least 32 units each way, and must not contain another.
    pub fn act(&mut self, action: Action, name: Text) -> &mut Self {
        self.action = Some((action, Some(name)));
        self
    }

    /// Answers a click, with no stop for the Tab key: for what the keyboard can do another way.
    pub fn on_click(&mut self, action: Action) -> &mut Self {
        self.action = Some((action, None));
        self
    }

    pub fn tooltip(&mut self, text: Text) -> &mut Self {
        self.tooltip = Some(text);
        self
    }
}
