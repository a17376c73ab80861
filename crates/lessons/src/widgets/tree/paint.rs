//! Draws the placed nodes. Each is a keyed group with the edge above it, so a subtree glides whole.

use super::layout::{DOT, LAST_LEVEL, Layout, NODE_HEIGHT};
use super::view::{Item, View};
use super::{LABELLED_LEVEL, Tree};
use crate::kit::{Canvas, MIN_LABEL, Motion, Path, Rect, Style, Tone};

/// A small tree is spread out, but no further than this, across and down, in ems.
const MOST_STRETCH: f64 = 3.0;
const MOST_LEVEL: f64 = 4.5;

pub(super) struct Painter<'a> {
    view: &'a View,
    has_notes: bool,
    labels_every_edge: bool,
    size: f64,
    /// Units across for each em of the layout.
    scale: f64,
    level: f64,
    centres: Vec<(f64, f64)>,
}

impl<'a> Painter<'a> {
    pub fn new(tree: Tree, view: &'a View, layout: &Layout, size: f64, levels: usize) -> Self {
        let Tree { area, labels_every_edge, .. } = tree;
        let scale = (area.width / layout.width).min(size * MOST_STRETCH);
        let level = ((area.height - LAST_LEVEL * size) / (levels.max(2) - 1) as f64).min(MOST_LEVEL * size);
        let (left, top) = (area.center_x() - layout.width * scale / 2.0, area.y + NODE_HEIGHT * size / 2.0);
        let centre = |(item, x): (&Item, &f64)| (left + x * scale, top + (item.level as f64 - 1.0) * level);
        let centres = view.items.iter().zip(&layout.x).map(centre).collect();
        Self { view, has_notes: layout.has_notes, labels_every_edge, size, scale, level, centres }
    }

    pub fn draw(&self, canvas: &mut Canvas) -> Vec<(usize, Rect)> {
        // By number, since a shape that changes place among its siblings does not glide.
        let mut order: Vec<usize> = (1..self.view.items.len()).collect();
        order.sort_by_key(|&index| self.view.items[index].node);
        let mut boxes = Vec::new();
        let tree = canvas.group(0.0, 0.0, |canvas| {
            for index in order {
                let (item, (x, y)) = (&self.view.items[index], self.centres[index]);
                let group = canvas.group(x, y, |canvas| {
                    self.edge(index, canvas);
                    self.node(item, canvas);
                });
                let Some(node) = item.node else { continue };
                group.key("node", node);
                if item.look.is_new {
                    group.enter(Motion::Fade, 0.3);
                }
                let shape = self.shape(item);
                boxes.push((node, Rect::around(x, y, shape.width, shape.height)));
            }
        });
        tree.key("tree", 0);
        boxes
    }

    fn shape(&self, item: &Item) -> Rect {
        if item.is_dot() {
            return Rect::around(0.0, 0.0, DOT * self.size, DOT * self.size);
        }
        let height = NODE_HEIGHT * self.size;
        let width = (item.ems() * self.size).max(height).min(item.ems() * self.scale - 1.5);
        Rect::around(0.0, 0.0, width, height)
    }

    fn node(&self, item: &Item, canvas: &mut Canvas) {
        let (look, shape) = (&item.look, self.shape(item));
        if item.is_folded {
            let (top, half) = (shape.bottom(), self.size * 0.45);
            let corners = [(0.0, top), (half, top + self.size * 0.8), (-half, top + self.size * 0.8)];
            canvas.path(Path::through(&corners).close(), Tone::Faint, Style::Soft);
        } else if self.has_notes && item.note_ems > 0.0 && item.children.is_empty() {
            let (y, size) = (shape.bottom() + 0.6 * self.size, (0.85 * self.size).max(MIN_LABEL));
            canvas.label_within(0.0, y, size, item.note_ems * self.size + 0.1, &look.note).centered();
        }
        let body = canvas.group(0.0, 0.0, |canvas| {
            let style = if item.is_dot() && look.style == Style::Soft { Style::Solid } else { look.style };
            let outline = canvas.cell(shape, look.tone, style);
            outline.stroke(if style == Style::Soft { 2.5 } else { 1.5 });
            if look.is_round {
                outline.radius(shape.width.min(shape.height) / 2.0);
            }
            if item.label_ems > 0.0 {
                canvas
                    .label_within(0.0, 0.0, self.size, item.label_ems * self.size + 0.1, &look.label)
                    .centered();
            }
        });
        body.link = look.link;
        body.tooltip = look.tooltip.clone();
        body.action = look.action().map(|action| (action, None));
    }

    fn edge(&self, index: usize, canvas: &mut Canvas) {
        let item = &self.view.items[index];
        let end = (0.0, self.shape(item).y);
        if item.parent == 0 {
            if self.view.is_cut {
                let start = (self.shape(item).x, 0.0);
                canvas.line(
                    start,
                    (start.0 - 40.0, end.1),
                    item.look.lit_edge.unwrap_or(Tone::Muted),
                    Style::Dashed,
                );
            }
            return;
        }
        let parent = &self.view.items[item.parent];
        let across = self.centres[item.parent].0 - self.centres[index].0;
        let start = (across, self.shape(parent).bottom() - self.level);
        let (tone, stroke) = item.look.lit_edge.map_or((Tone::Muted, 1.5), |tone| (tone, 4.0));
        canvas.line(start, end, tone, Style::Line).stroke(stroke);

        let size = (0.85 * self.size).max(MIN_LABEL);
        let is_crowded = parent.children.len() == 2 && across.abs() < 0.8 * size && !self.labels_every_edge;
        let has_room = self.level + 0.01 >= LABELLED_LEVEL * size && !is_crowded;
        if item.look.edge_label.is_empty() || !(has_room || item.look.lit_edge.is_some()) {
            return;
        }
        let label = item.look.edge_label.clone().tone(tone);
        let label = if item.look.lit_edge.is_some() { label.bold() } else { label };
        // Beside its edge where the edges are at most two; otherwise over its node, clear of the rest.
        let (drop, middle) = (end.1 - start.1, start.1.midpoint(end.1));
        let away = 0.6 * size / across.hypot(drop);
        let most_lift = (self.level / 2.0 - 0.7 * self.size - 0.35 * size).max(0.0);
        let (x, y) = match parent.children.len() {
            ..=2 => {
                let aside = (away * drop).max(0.35 * size).copysign(across);
                (0.5 * across - aside, (middle - away * across.abs()).max(-self.level / 2.0 - most_lift))
            }
            _ => (0.0, -self.level / 2.0),
        };
        canvas.label_within(x, y, size, item.ems() * self.scale, label).centered().halo();
    }
}
