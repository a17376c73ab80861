use bitlens_lessons::export::svg::{self, Element, number};
use bitlens_lessons::kit::{Canvas, Text};
use yew::Html;
use yew::virtual_dom::VTag;

use super::{With, element};

/// A still figure with a name for screen readers.
pub fn figure(canvas: &Canvas, name: &Text) -> Html {
    shapes(canvas, None).with("role", "img").with("aria-label", name.plain(canvas.language))
}

/// The `<svg>` of a canvas. With the `step` that it shows, it moves and has its actions.
pub fn shapes(canvas: &Canvas, step: Option<usize>) -> Html {
    let elements = svg::elements(canvas, &|name| format!("var(--{name})"), step);
    let view_box = format!("0 0 {} {}", number(canvas.size.width), number(canvas.size.height));
    element("svg", "scene", elements.into_iter().map(mount)).with("viewBox", view_box)
}

fn mount(element: Element) -> Html {
    let mut tag = VTag::new(element.tag);
    tag.key = (!element.key.is_empty()).then(|| element.key.into());
    for (name, value) in element.attributes {
        tag.add_attribute(name, value);
    }
    if !element.text.is_empty() {
        tag.add_child(element.text.into());
    }
    if !element.children.is_empty() {
        tag.add_children(element.children.into_iter().map(mount));
    }
    tag.into()
}
