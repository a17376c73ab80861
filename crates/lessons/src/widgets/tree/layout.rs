//! Places the nodes across, in ems: each subtree is pushed as close to its neighbour as their
//! outlines allow, and a parent stands over the middle of its children.

use super::view::{Item, View};

pub(super) const NODE_HEIGHT: f64 = 1.4;
/// The height of the lowest level: a node and its note.
pub(super) const LAST_LEVEL: f64 = NODE_HEIGHT + 1.05;
pub(super) const DOT: f64 = 0.6;
const GAP: f64 = 0.1;

pub(super) struct Layout {
    /// The middle of each item, from the left edge.
    pub x: Vec<f64>,
    pub width: f64,
    pub has_notes: bool,
}

impl Item {
    pub fn is_dot(&self) -> bool {
        self.look.is_round && self.label_ems == 0.0
    }

    /// The width of its box when space is tight.
    pub fn ems(&self) -> f64 {
        self.label_ems.max(0.6) + if self.look.is_round && !self.is_dot() { 0.6 } else { 0.4 }
    }
}

impl Layout {
    pub fn of(view: &View, has_notes: bool) -> Self {
        let items = &view.items;
        let mut x = vec![0.0; items.len()];
        // For each subtree, how far each of its levels reaches to the left and right of its root.
        let mut outlines: Vec<Vec<(f64, f64)>> = vec![Vec::new(); items.len()];
        for (index, item) in items.iter().enumerate().rev() {
            let mut below = Vec::new();
            for child in item.children.clone() {
                x[child] = join(&mut below, &outlines[child]);
            }
            let middle = match item.children.len() {
                0 => 0.0,
                1 => -items[item.children.start].look.lean * 0.55,
                _ => x[item.children.end - 1] / 2.0,
            };
            item.children.clone().for_each(|child| x[child] -= middle);
            let reach = |ems: f64| (-(ems + GAP) / 2.0, (ems + GAP) / 2.0);
            let own = (index > 0).then(|| reach(item.ems()));
            let hanging = match item.children.is_empty() {
                _ if item.is_folded => Some(reach(item.ems())),
                true if has_notes && item.note_ems > 0.0 => Some(reach(item.note_ems + 3.0 * GAP)),
                _ => None,
            };
            let below = below.into_iter().map(|(left, right)| (left - middle, right - middle));
            outlines[index] = own.into_iter().chain(hanging).chain(below).collect();
        }
        let (left, right) =
            outlines[0].iter().fold((-0.5f64, 0.5f64), |all, level| (all.0.min(level.0), all.1.max(level.1)));
        x[0] = -left;
        for index in 1..items.len() {
            x[index] += x[items[index].parent];
        }
        Self { x, width: right - left, has_notes }
    }
}

/// Adds a subtree to the right of those in `row`, and returns the place of its root.
fn join(row: &mut Vec<(f64, f64)>, outline: &[(f64, f64)]) -> f64 {
    let place = row.iter().zip(outline).map(|(before, next)| before.1 - next.0).fold(0.0, f64::max);
    for (level, &(left, right)) in outline.iter().enumerate() {
        match row.get_mut(level) {
            Some(reach) => reach.1 = place + right,
            None => row.push((place + left, place + right)),
        }
    }
    place
}
