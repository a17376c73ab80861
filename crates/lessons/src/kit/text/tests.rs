use bitlens_codec::alphabet::Alphabet;

use super::Language::{English, Portuguese};
use super::*;

wording! {
    sends(bits, what): "high < ½: <blue>{bits} {bits|bit|bits}</> of {what}", "{what}: <blue>{bits} {bits|bit|bits}</>";
}

#[test]
fn a_phrase_takes_arguments_tones_and_plurals() {
    let spans = sends(1, "x").spans(English);
    let shown: Vec<_> = spans.iter().map(|span| (span.text.as_str(), span.tone)).collect();
    assert_eq!(shown, [("high < ½: ", Tone::Ink), ("1 bit", Tone::Blue), (" of x", Tone::Ink)]);
    assert_eq!(sends(2, "x").plain(Portuguese), "x: 2 bits");
}

#[test]
fn users_text_is_never_markup() {
    assert_eq!(sends(1, Text::user("<b>{bits}</>")).plain(Portuguese), "<b>{bits}</>: 1 bit");
}

#[test]
fn a_template_that_forgets_an_argument_or_a_tag_is_flawed() {
    assert!(Phrase::new("n", "{n}", "nada").flaw().is_some());
    assert!(Phrase::new("n", "{n}", "{n} {m}").flaw().is_some());
    assert!(Phrase::new("", "<b>open", "certo").flaw().is_some());
}

#[test]
fn numbers_follow_the_language() {
    let interval = Text::interval(Text::decimal("0.68"), Text::rounded(0.712, 6));
    assert_eq!(interval.plain(English), "[0.68, 0.712)");
    assert_eq!(interval.plain(Portuguese), "[0,68; 0,712)");
    assert_eq!(Text::fixed(-12345.006, 2).plain(Portuguese), "−12.345,01");
    assert_eq!(Text::rounded(1.9999, 2).plain(English), "2");
    assert_eq!(Text::count(4096).plain(English), "4096");
    assert_eq!(Text::count(1_065_536).plain(English), "1,065,536");
}

#[test]
fn all_that_has_no_shape_gets_a_mark() {
    assert_eq!(visible("a b\t\r\n\u{a0}\u{1b}\u{202e}"), "a␣b⇥␍↵⍽‹1B›‹202E›");
    assert_eq!(visible("\u{301}"), "◌\u{301}");
    assert_eq!(visible("👩‍👧 e\u{301}"), "👩‍👧␣e\u{301}");
    assert_eq!(Text::symbols(&Alphabet::bytes(), &[0xa7, 0xc3, 0xa3]).plain(English), "‹A7›ã");
}
