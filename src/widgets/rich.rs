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
        return span.text.into();
    }
    let html = element("span", "", [span.text.into()]).with("class", classes.join(" "));
    match span.link {
        Some(link) => html.with("data-link", link_name(link)),
        None => html,
    }
}
