use proptest::prelude::*;

use super::*;
use crate::kit::Language;
use crate::{COURSE, find};

fn open(address: &str) -> (Place, Vec<String>) {
    let (id, query) = split(address);
    let (place, notes) = read(find(COURSE, id).unwrap(), query);
    (place, notes.iter().map(|note| note.plain(Language::English)).collect())
}

/// Links in the wild look like these. Add to the file; never change a line.
#[test]
fn links_of_version_1_still_open() {
    for line in include_str!("version-1.tsv").lines() {
        let (address, digits) = line.split_once('\t').unwrap();
        let (place, notes) = open(address);
        assert_eq!(notes, [""; 0], "{address}");
        let run = find(COURSE, split(address).0).unwrap().run(&place.input).unwrap();
        assert_eq!(run.code().replace(' ', ""), digits, "{address}");
        assert!(address.ends_with(&super::address("", place.view, place.step)), "{address}");
    }
}

#[test]
fn every_example_survives_its_link() {
    for &(id, lesson) in COURSE {
        for example in lesson.examples() {
            let place = Place { input: example.input, step: 3, view: View::Practice };
            assert_eq!(open(&address(&stem(id, &place.input), place.view, place.step)), (place, Vec::new()));
        }
    }
}

#[test]
fn a_link_without_a_version_edits_an_example() {
    let (place, notes) = open("#/lz77?text=a+b%2B&search=3&step=last");
    let settings = &place.input.settings;
    assert_eq!((place.input.text(), place.step, notes.len()), ("a b+", usize::MAX, 0));
    assert_eq!(
        [settings.get("search"), settings.get("lookahead"), settings.get("preload")],
        [Some(&3.into()), Some(&6.into()), None]
    );
}

#[test]
fn each_kind_of_damage_gets_its_note() {
    let damaged = [
        ("#/lz77?v=9&text=a&step=0", "version 9"),
        ("#/lz77?text=%C3", "text is damaged"),
        ("#/lz77?text=50%", "text is damaged"),
        ("#/lz77?step=-1", "step=-1 could not be read"),
        ("#/lz77?example=99", "example=99 could not be read"),
        ("#/lz77?colour=red", "colour=red could not be read"),
        ("#/lz77?view=worksheet&exercises=13", "exercises=13 could not be read"),
        ("#/lz77?v=1&text=a&search=2", "cut short"),
        ("#/arithmetic?model=a:1,b", "model=a:1,b could not be read"),
    ];
    for (address, note) in damaged {
        let notes = open(address).1;
        assert!(matches!(&notes[..], [only] if only.contains(note)), "{address}: {notes:?}");
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: proptest::test_runner::RngSeed::Fixed(1), cases: 100, ..Default::default() })]

    #[test]
    fn any_text_model_and_code_survive_a_link(text in "(?s).{0,12}", rows in prop::collection::vec(("[:,%+ é]{0,2}", "[0-9,./%:]{0,3}"), 1..4)) {
        let input = Input::new("arithmetic", &text).with("model", model::value(&rows)).decoding(Some(text));
        let (place, notes) = open(&address(&stem("arithmetic", &input), View::Player, 0));
        prop_assert_eq!((place.input, notes), (input, Vec::new()));
    }
}
