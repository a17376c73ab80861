//! Chooses the nodes to show.

use std::ops::Range;

use super::{Forest, Look};
use crate::kit::{Canvas, Style, Text, Tone};

/// Longer labels are cut short.
const WIDEST_EMS: f64 = 5.0;

pub(super) struct Item {
    /// `None` for the mark that stands for siblings left out.
    pub node: Option<usize>,
    pub look: Look,
    pub parent: usize,
    pub children: Range<usize>,
    pub level: usize,
    /// Whether it has children that are not shown.
    pub is_folded: bool,
    pub label_ems: f64,
    pub note_ems: f64,
}

/// The first item is not drawn: its children are the roots. Parents come before children.
pub(super) struct View {
    pub items: Vec<Item>,
    /// Whether the upper levels are left out, to reach a deep focus.
    pub is_cut: bool,
    /// Whether anything is left out for lack of width.
    pub is_thinned: bool,
}

impl View {
    /// Up to `levels` levels and about `budget` tips, the focus first and then the upper levels.
    pub fn of(
        forest: &dyn Forest,
        focus: Option<usize>,
        levels: usize,
        budget: usize,
        canvas: &Canvas,
    ) -> Self {
        // A lone root is always opened, however many children it has.
        let roots = forest.roots();
        let focus = focus.or(roots.first().copied().filter(|_| roots.len() == 1));
        let room = levels - usize::from(focus.is_some_and(|node| !forest.children(node).is_empty()));
        let mut path: Vec<usize> =
            std::iter::successors(focus, |&node| forest.parent(node)).take(room).collect();
        path.reverse();
        let is_cut = path.first().is_some_and(|&top| forest.parent(top).is_some());
        let mut view = Self { items: Vec::new(), is_cut, is_thinned: false };
        view.push(None, Look::cell(Text::default()), 0, canvas);

        let mut broods = vec![if is_cut { path[..1].to_vec() } else { roots }];
        broods.extend(path.iter().map(|&node| forest.children(node)));
        // The widest broods along the path give way first.
        let tips = |fan: usize| broods.iter().map(|brood| brood.len().min(fan)).sum::<usize>();
        let fan = (2..=budget).rfind(|&fan| tips(fan) <= budget + path.len()).unwrap_or(2);
        let mut parent = 0;
        for (depth, brood) in broods.iter().enumerate() {
            let next = path.get(depth).copied();
            view.open(forest, parent, brood, next, fan, canvas);
            parent = view.items[parent].children.clone().find(|&it| view.items[it].node == next).unwrap_or(0);
        }

        let mut tips = view.tips();
        for level in 1..=levels {
            for index in 1..view.items.len() {
                let item = &view.items[index];
                let Some(node) = item.node.filter(|_| item.level == level && item.children.is_empty()) else {
                    continue;
                };
                let brood = forest.children(node);
                if level == levels || tips + brood.len() > budget + 1 {
                    view.items[index].is_folded = !brood.is_empty();
                    view.is_thinned |= level < levels && !brood.is_empty();
                } else {
                    tips += brood.len().saturating_sub(1);
                    view.open(forest, index, &brood, None, budget.max(2), canvas);
                }
            }
        }
        view
    }

    /// Adds up to `fan` of a brood, around `kept`, with a count of those left out on each side.
    fn open(
        &mut self,
        forest: &dyn Forest,
        parent: usize,
        brood: &[usize],
        kept: Option<usize>,
        fan: usize,
        canvas: &Canvas,
    ) {
        let middle = brood.iter().position(|&node| Some(node) == kept).unwrap_or(0);
        let start = middle.saturating_sub(fan / 2).min(brood.len().saturating_sub(fan));
        let end = brood.len().min(start + fan);
        self.is_thinned |= fan < brood.len();
        let first = self.items.len();
        self.push_rest(start, parent, canvas);
        brood[start..end].iter().for_each(|&node| self.push(Some(node), forest.look(node), parent, canvas));
        self.push_rest(brood.len() - end, parent, canvas);
        self.items[parent].children = first..self.items.len();
    }

    fn push_rest(&mut self, count: usize, parent: usize, canvas: &Canvas) {
        if count > 0 {
            let look = Look { style: Style::Dashed, ..Look::round(text!["+", count].tone(Tone::Muted)) };
            self.push(None, look, parent, canvas);
        }
    }

    fn push(&mut self, node: Option<usize>, look: Look, parent: usize, canvas: &Canvas) {
        let [label_ems, note_ems] = [&look.label, &look.note].map(|text| canvas.measure(text, 1.0));
        let level = self.items.get(parent).map_or(0, |parent| parent.level + 1);
        let (label_ems, note_ems) = (label_ems.min(WIDEST_EMS), note_ems.min(1.6 * WIDEST_EMS));
        self.items.push(Item {
            node,
            look,
            parent,
            children: 0..0,
            level,
            is_folded: false,
            label_ems,
            note_ems,
        });
    }

    pub fn tips(&self) -> usize {
        self.items.iter().filter(|item| item.children.is_empty()).count()
    }

    pub fn levels(&self) -> usize {
        self.items.iter().map(|item| item.level).fold(1, usize::max)
    }
}
