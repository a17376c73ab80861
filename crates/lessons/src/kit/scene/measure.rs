//! The width of text in the shipped fonts, known without a browser.

use bitlens_codec::alphabet::characters;

use crate::kit::Span;

const MONO_ADVANCE: f64 = 0.6;
/// Emoji and the wide scripts come from the system's fonts.
const WIDE_ADVANCE: f64 = 1.25;

/// Thousandths of an em for ASCII from the space on, regular and bold.
const SANS_ADVANCES: [[u16; 95]; 2] = [
    [
        281, 278, 403, 631, 638, 812, 639, 222, 362, 362, 500, 659, 280, 460, 276, 357, 625, 464, 605, 636,
        642, 608, 624, 571, 616, 624, 276, 280, 659, 659, 659, 507, 936, 676, 651, 727, 719, 598, 587, 743,
        740, 264, 543, 652, 562, 889, 753, 761, 635, 761, 639, 638, 642, 741, 676, 949, 642, 665, 625, 362,
        357, 362, 469, 452, 497, 564, 621, 558, 621, 582, 361, 609, 591, 237, 237, 544, 237, 869, 585, 597,
        609, 609, 372, 523, 364, 581, 557, 812, 540, 557, 541, 362, 327, 362, 659,
    ],
    [
        232, 325, 392, 650, 655, 859, 674, 209, 409, 409, 565, 680, 303, 469, 298, 390, 688, 489, 630, 659,
        678, 645, 660, 595, 661, 660, 298, 303, 680, 680, 680, 562, 1031, 748, 661, 752, 727, 613, 585, 761,
        746, 281, 570, 690, 567, 915, 735, 782, 648, 783, 656, 655, 668, 729, 748, 1036, 714, 724, 667, 409,
        390, 409, 488, 477, 497, 580, 635, 587, 635, 598, 386, 633, 624, 272, 272, 582, 272, 912, 622, 614,
        632, 632, 409, 562, 388, 622, 586, 850, 574, 586, 572, 409, 374, 409, 680,
    ],
];

fn sans_advance(point: char, is_bold: bool) -> f64 {
    let about_as_wide = match point {
        ' '..='~' => point,
        'í' | '·' | '‘' | '’' => '.',
        '⟨' | '⟩' | '⌈' | '⌉' | '⌊' | '⌋' | '“' | '”' => '"',
        'ℓ' | '¹' | '²' | '³' | '\u{2070}'..='\u{209f}' => '1',
        'à'..='ÿ' => 'o',
        '½' | '¼' | '¾' | '…' | '←'..='↓' | '↵' | '—' | '∞' | '✓' | '✗' => '@',
        _ => '=',
    };
    f64::from(SANS_ADVANCES[usize::from(is_bold)][about_as_wide as usize - 32]) / 1000.0
}

/// The width of one character, in ems.
pub(super) fn advance(character: &str, span: &Span) -> f64 {
    let first = character.chars().next().unwrap_or(' ');
    match first {
        '\u{1100}'..='\u{11ff}' | '\u{2600}'..='\u{26ff}' | '\u{2e80}'.. => WIDE_ADVANCE,
        _ if character.contains('\u{fe0f}') => WIDE_ADVANCE,
        _ if span.mono => MONO_ADVANCE,
        _ => sans_advance(first, span.bold),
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
