use bitlens_lessons::export::svg::link_name;
use bitlens_lessons::kit::{Language, Span, Text, Tone};
use yew::Html;

use super::{With, element};

/// A text with its tones and links.
pub fn rich(text: &Text, language: Language) -> Html {
    text.spans(language).into_iter().map(span).collect()
}

fn span(span: Span) -> Html {
    let tone = (span.tone != Tone::Ink).then(|| span.tone.name());
    let classes = [
        tone,
        span.bold.then_some("bold"),
        span.mono.then_some("mono"),
        span.raw.is_some().then_some("user"),
    ];
    let classes: Vec<&str> = classes.into_iter().flatten().collect();
    if classes.is_empty() && span.link.is_none() {
        return characters(&span);
    }
    let html = element("span", "", [characters(&span)]).with("class", classes.join(" "));
    match span.link {
        Some(link) => html.with("data-link", link_name(link)),
        None => html,
    }
}

/// Squeezed into one monospaced cell, ½ and ¼ cannot be told apart across a room.
fn characters(span: &Span) -> Html {
    const FRACTIONS: [char; 3] = ['¼', '½', '¾'];
    if span.raw.is_some() || !span.text.contains(FRACTIONS) {
        return span.text.clone().into();
    }
    let piece = |piece: &str| {
        let words = piece.trim_end_matches(FRACTIONS);
        [words.into(), element("span", "fraction", [piece[words.len()..].into()])]
    };
    span.text.split_inclusive(FRACTIONS).flat_map(piece).collect()
}
