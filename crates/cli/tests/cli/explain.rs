use bitlens_lessons::MENU;

use crate::{Folder, HOSTILE};

const SAYOOD: &str = "explain lz77 dabrarrarrad --preload cabraca --search 7 --lookahead 6";

#[test]
fn the_table_is_the_lessons() {
    let folder = Folder::new();
    let tokens = |arguments: &str| folder.run(arguments).succeeds().text().replace(", ", ",");
    assert!(tokens(SAYOOD).contains("⟨0,4,r⟩"));
    assert!(tokens(&format!("{SAYOOD} --pointer distance")).contains("⟨7,4,r⟩"));
    assert!(tokens(&format!("{SAYOOD} --decode")).contains("abrar"));
    assert!(tokens(&format!("{SAYOOD} --format latex")).starts_with("\\documentclass"));
    assert!(tokens(&format!("{SAYOOD} --format markdown")).contains("| --- |"));

    let arithmetic = "explain arithmetic cb --model a:0.2,b:2/5,c:40% --eof a --boundary strict-high";
    assert!(tokens(arithmetic).contains("101100"));
    assert!(tokens(&format!("{arithmetic} --mode exact --language pt")).contains("0,712"));
}

#[test]
fn every_lesson_explains_a_text_and_keeps_it_text() {
    let folder = Folder::new();
    for lesson in MENU {
        let outcome = folder.run(&format!("explain {} abracadabra{HOSTILE}", lesson.id)).succeeds();
        outcome.assert_harmless();
        assert!(outcome.text().lines().count() > 4, "{}", outcome.text());
    }
    let csv = folder.run("explain lz77 =1+1=1+1 --format csv").succeeds();
    assert!(csv.text().contains(",'=1+1") && !csv.text().contains(",=1+1"), "{}", csv.text());
}

#[test]
fn a_mistake_names_its_option() {
    let folder = Folder::new();
    folder.run("explain lz77 abc --search 0").fails_with("--search: ");
    folder.run("explain lz77 abc --tie middle").fails_with("nearest, farthest");
    folder.run("explain arithmetic abc --model abc").fails_with("--model is written as");
    folder.run(&format!("explain lz77 {}", "a".repeat(10_001))).fails_with("10,000");
    folder.run("explain zip abc").fails_with("zip");
}
