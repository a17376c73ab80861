//! A tree or a forest, drawn as large as its room allows.
//!
//! What does not fit is folded, but never the path to the node in focus. Only the nodes in view
//! are asked about, so a huge tree costs no more than a small one.

mod layout;
mod paint;
#[cfg(test)]
mod tests;
mod view;

use crate::kit::{Action, Canvas, Link, MIN_LABEL, Rect, Style, Text, Tone};
use layout::Layout;
use view::View;

/// The trees as they stand at one step. A node's number names it from step to step, so it glides.
pub trait Forest {
    /// From left to right.
    fn roots(&self) -> Vec<usize>;
    /// From left to right.
    fn children(&self, node: usize) -> Vec<usize>;
    fn parent(&self, node: usize) -> Option<usize>;
    fn look(&self, node: usize) -> Look;
}

/// How one node and the edge above it are drawn.
#[derive(Clone, Debug)]
pub struct Look {
    /// A round node without a label is a dot.
    pub label: Text,
    pub is_round: bool,
    pub tone: Tone,
    pub style: Style,
    /// Under a leaf. The notes are left out when only that lets the whole tree fit.
    pub note: Text,
    pub edge_label: Text,
    /// The edge is drawn thick in this tone, and its label is never left out.
    pub lit_edge: Option<Tone>,
    /// For an only child: whether it hangs to the left (−1) or right (1) of its parent.
    pub lean: f64,
    /// Whether it fades in at this step.
    pub is_new: bool,
    pub link: Option<Link>,
    /// The step to which a click goes.
    pub step: Option<usize>,
    pub tooltip: Option<Text>,
}

impl Look {
    pub fn cell(label: Text) -> Self {
        Self {
            label,
            is_round: false,
            tone: Tone::Muted,
            style: Style::Card,
            note: Text::default(),
            edge_label: Text::default(),
            lit_edge: None,
            lean: 0.0,
            is_new: false,
            link: None,
            step: None,
            tooltip: None,
        }
    }

    pub fn round(label: Text) -> Self {
        Self { is_round: true, ..Self::cell(label) }
    }

    #[must_use]
    pub fn lit(self, tone: Tone) -> Self {
        Self { tone, style: Style::Soft, ..self }
    }

    fn action(&self) -> Option<Action> {
        self.step.map(Action::Go)
    }
}

/// Where and how to draw a [`Forest`].
#[derive(Clone, Copy, Debug)]
pub struct Tree {
    pub area: Rect,
    /// The node that must be in view.
    pub focus: Option<usize>,
    /// Room is kept for this many levels, so that a growing tree does not shift.
    pub levels: usize,
    /// The largest size of a label.
    pub size: f64,
    /// Whether every edge keeps its label, at the price of fewer levels in view.
    pub labels_every_edge: bool,
    /// It is folded to about this many tips, even if more would fit.
    pub most_tips: usize,
}

/// The least distance between levels, in ems, without and with a label on the edge.
const LEVEL: f64 = 1.8;
const LABELLED_LEVEL: f64 = 2.5;
/// A tree that must be folded anyway is folded until its labels can be this large.
const FOLDED_SIZE: f64 = 20.0;

impl Tree {
    pub fn new(area: Rect) -> Self {
        Self { area, focus: None, levels: 1, size: 28.0, labels_every_edge: false, most_tips: usize::MAX }
    }

    /// Draws the forest as one group, and returns the box of each node in view.
    pub fn draw(self, forest: &dyn Forest, canvas: &mut Canvas) -> Vec<(usize, Rect)> {
        let level = if self.labels_every_edge { LABELLED_LEVEL } else { LEVEL };
        let most_levels = (((self.area.height / MIN_LABEL - layout::LAST_LEVEL) / level) as usize + 1).max(2);

        let mut budget = ((self.area.width / MIN_LABEL * 1.2) as usize).min(self.most_tips);
        let (view, layout) = loop {
            let view = View::of(forest, self.focus, most_levels, budget, canvas);
            let size = if view.is_thinned && budget > 4 { FOLDED_SIZE } else { MIN_LABEL };
            let fits = |layout: &Layout| layout.width * size <= self.area.width;
            let noted = Layout::of(&view, true);
            if fits(&noted) {
                break (view, noted);
            }
            // A tree that is folded anyway is folded further, to keep its notes.
            let bare = Layout::of(&view, false);
            if (fits(&bare) && !view.is_thinned) || budget <= 1 {
                break (view, bare);
            }
            budget = budget.min(view.tips()) * 5 / 6;
        };
        let levels = view.levels().max(self.levels.min(most_levels));
        let height = |level: f64| self.area.height / ((levels - 1) as f64 * level + layout::LAST_LEVEL);
        // Labels on the edges are worth a smaller size, as long as it stays easy to read.
        let tallest = height(LABELLED_LEVEL + 0.3).max(height(level).min(MIN_LABEL + 2.0));
        let size = self.size.min(self.area.width / layout.width).min(tallest).max(MIN_LABEL);
        paint::Painter::new(self, &view, &layout, size, levels).draw(canvas)
    }
}
