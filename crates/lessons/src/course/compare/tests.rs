use super::Page;
use crate::kit::*;

fn run(text: &str) -> Box<dyn Run> {
    Page.run(&Input::new("compare", text)).unwrap()
}

fn said(run: &dyn Run, step: usize) -> String {
    run.frame(step).narration.plain(Language::English)
}

#[test]
fn steps_go_code_by_code_with_the_model_apart() {
    let run = run("abracadabra");
    assert!(said(&*run, 0).starts_with("At 2.04 bits each, 11 symbols carry 22.4 bits"));
    assert!(said(&*run, 1).contains("3 bits on every symbol, common or rare: 33 bits"));
    assert!(said(&*run, 4).contains("Huffman's 23 bits. Sending its code lengths takes 13 bits"));
    assert!(said(&*run, 13).contains("pays for its model"));
}

#[test]
fn the_examples_show_what_they_say() {
    let examples = Page.examples();
    let lzss = |example: usize| said(&*Page.run(&examples[example].input).unwrap(), 9);
    assert!(lzss(0).contains("Repeats take it under") && lzss(3).contains("Repeats take it under"));
    assert!(lzss(1).contains("It would take more repeats"));
}

#[test]
fn every_bar_opens_a_lesson_that_takes_its_text() {
    let run = run("ação, canção");
    for row in 0..run.rows() {
        let change = run.poke(row, 0).unwrap();
        assert_eq!(change.input.text(), "ação, canção");
        let lesson = crate::find(crate::COURSE, change.lesson.unwrap()).unwrap();
        let keys: Vec<_> = lesson.fields(&change.input).iter().map(|field| field.key).collect();
        assert_eq!(change.input.settings.allow_only(&[&keys]), Ok(()));
        assert!(lesson.run(&change.input).is_ok());
    }
}

#[test]
fn work_is_checked_up_to_the_first_wrong_payload() {
    let run = run("abracadabra");
    assert!(matches!(run.check("33, 30 bits; 23\n23"), Verdict::Right(_)));
    assert!(matches!(run.check("33 30 24"), Verdict::Wrong(_, Some(3))));
    let Verdict::Wrong(why, Some(4)) = run.check("33 30 23 36") else { panic!() };
    assert!(why.plain(Language::English).contains("Leave the model out"));
}

#[test]
fn shannon_loses_to_huffman_in_every_exercise() {
    for seed in 0..30 {
        let run = Page.run(&Page.exercise(&mut Rand32::new(seed), Difficulty::Easy).input).unwrap();
        let payload = |row: usize| run.row(row)[1].plain(Language::English).parse::<u32>().unwrap();
        assert!(payload(1) > payload(3));
    }
    assert_eq!(Page.exercise(&mut Rand32::new(1), Difficulty::Medium).input.text(), "debdcbdedeeecedcca");
}

#[test]
fn long_texts_are_legible_wherever_the_view_is() {
    let text: String = (0..10_000u32).filter_map(|at| char::from_u32(0x4e00 + at * at % 5003)).collect();
    let inputs =
        [Input::new("compare", &text).with("show_from", 9_999), Input::new("compare", &"ab".repeat(5000))];
    crate::audit::assert_legible(&Page, &inputs, 3);
}

#[test]
fn no_repeats_are_asked_for_when_the_entropy_is_zero() {
    assert!(said(&*run("aaaaaaaa"), 9).contains("The line is at zero"));
}
