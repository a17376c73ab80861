use super::*;
use crate::kit::{Language, Size};

/// A tree in which each of the first nodes has `arity` children; with 1 it is a chain.
struct Heap {
    nodes: usize,
    arity: usize,
}

impl Forest for Heap {
    fn roots(&self) -> Vec<usize> {
        vec![0]
    }

    fn children(&self, node: usize) -> Vec<usize> {
        (node * self.arity + 1..self.nodes).take(self.arity).collect()
    }

    fn parent(&self, node: usize) -> Option<usize> {
        Some(node.checked_sub(1)? / self.arity)
    }

    fn look(&self, _: usize) -> Look {
        Look { note: "12".into(), ..Look::cell(Text::user("a")) }
    }
}

fn boxes(nodes: usize, arity: usize, width: f64) -> Vec<(usize, Rect)> {
    let area = Rect::new(0.0, 0.0, width, 300.0);
    let mut canvas = Canvas::new(Size::wide(width), Language::English);
    let boxes = Tree { focus: Some(nodes - 1), ..Tree::new(area) }.draw(&Heap { nodes, arity }, &mut canvas);
    for (index, &(node, rect)) in boxes.iter().enumerate() {
        assert!(
            rect.x > -0.1 && rect.y > -0.1 && rect.right() < width + 0.1 && rect.bottom() < 300.0,
            "{node}"
        );
        assert!(boxes[..index].iter().all(|(_, other)| !other.overlaps(rect)), "{node} of {nodes}");
    }
    boxes
}

#[test]
fn a_tree_of_forty_leaves_is_shown_whole() {
    assert_eq!(boxes(79, 2, 760.0).len(), 79);
}

#[test]
fn a_huge_tree_of_any_shape_is_folded_around_its_focus() {
    for arity in [1, 2, 7, 300, 100_000] {
        for width in [200.0, 480.0, 1200.0] {
            let boxes = boxes(100_000, arity, width);
            assert!(boxes.len() < 200 && boxes.iter().any(|&(node, _)| node == 99_999), "{arity} in {width}");
        }
    }
}

#[test]
fn a_wide_tree_without_a_focus_still_shows_some_children() {
    let mut canvas = Canvas::new(Size::wide(760.0), Language::English);
    let boxes =
        Tree::new(Rect::new(0.0, 0.0, 760.0, 300.0)).draw(&Heap { nodes: 301, arity: 300 }, &mut canvas);
    assert!(boxes.len() > 10);
}
