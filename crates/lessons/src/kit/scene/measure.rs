//! The width of text in the shipped fonts, known without a browser.

use bitlens_codec::alphabet::characters;

use crate::kit::Span;

const MONO_ADVANCE: f64 = 0.6;
/// Emoji and the wide scripts come from the system's fonts.
const WIDE_ADVANCE: f64 = 1.25;

fn sans_advance(point: char) -> f64 {
    match point {
        'i' | 'j' | 'l' | 'I' | 'í' => 0.25,
        ' ' | '.' | ',' | ':' | ';' | '!' | '\'' | '·' | '’' => 0.29,
        'f'
        | 't'
        | 'r'
        | '('
        | ')'
        | '['
        | ']'
        | '/'
        | '|'
        | '⟨'
        | '⟩'
        | '⌈'
        | '⌉'
        | '\u{2070}'..='\u{209f}' => 0.38,
        'm' | 'w' | 'M' | 'W' | '%' | '½' | '¼' | '¾' | '…' => 0.9,
        '←' | '→' | '—' => 0.98,
        'A'..='Z' | '=' | '+' | '−' | '<' | '>' | '≤' | '≥' | '≈' | '×' => 0.68,
        '0'..='9' => 0.63,
        _ => 0.59,
    }
}

/// The width of one character, in ems.
pub(super) fn advance(character: &str, span: &Span) -> f64 {
    let first = character.chars().next().unwrap_or(' ');
    match first {
        '\u{1100}'..='\u{11ff}' | '\u{2600}'..='\u{26ff}' | '\u{2e80}'.. => WIDE_ADVANCE,
        _ if character.contains('\u{fe0f}') => WIDE_ADVANCE,
        _ if span.mono => MONO_ADVANCE,
        _ if span.bold => sans_advance(first) * 1.05,
        _ => sans_advance(first),
    }
}

/// The width of a line, in ems.
pub(super) fn ems(spans: &[Span]) -> f64 {
    spans.iter().flat_map(|span| characters(&span.text).map(|character| advance(character, span))).sum()
}

/// Cuts the line to `room` ems, ending it with an ellipsis.
pub(super) fn truncate(spans: &mut Vec<Span>, mut room: f64) {
    for (index, span) in spans.iter_mut().enumerate() {
        let mut kept = 0;
        for character in characters(&span.text) {
            room -= advance(character, span);
            if room < advance("…", span) {
                break;
            }
            kept += character.len();
        }
        if kept < span.text.len() {
            span.text.truncate(kept);
            span.text.push('…');
            spans.truncate(index + 1);
            return;
        }
    }
}

/// Breaks a text at spaces into lines of up to `room` ems.
pub(super) fn wrap(spans: &[Span], room: f64) -> Vec<Vec<Span>> {
    let mut words = vec![Vec::new()];
    for span in spans {
        for piece in span.text.split_inclusive(' ') {
            words
                .last_mut()
                .into_iter()
                .for_each(|word| word.push(Span { text: piece.into(), ..span.clone() }));
            if piece.ends_with(' ') {
                words.push(Vec::new());
            }
        }
    }
    let mut lines: Vec<Vec<Span>> = Vec::new();
    for mut word in words.into_iter().filter(|word| !word.is_empty()) {
        match lines.last_mut() {
            Some(line) if ems(line) + ems(&word) <= room => line.append(&mut word),
            _ => lines.push(word),
        }
    }
    lines
}
