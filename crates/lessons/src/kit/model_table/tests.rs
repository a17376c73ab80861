use bitlens_codec::model::Model;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::parse;
use crate::kit::Language;

fn assert_all_read_as(clean: &[(&str, &str)], tables: &[&str]) {
    for table in tables {
        let rows =
            parse(table).unwrap_or_else(|it| panic!("{table:?}: {}", it.message.plain(Language::English)));
        assert_eq!(Model::from_weights(&rows), Model::from_weights(clean), "{table:?}");
    }
}

#[test]
fn every_layout_gives_the_clean_model() {
    assert_all_read_as(
        &[("a", "0.2"), ("b", "0.3"), ("ç", "0.5")],
        &[
            "a\t0.2\nb\t0.3\nç\t0.5",
            "\u{feff}a,0.2\r\nb,0.3\r\nç,0.5\r\n,\r\n",
            "a,0,2\rb,0,3\rç,0,5",
            "sep=;\nSímbolo;Peso;\na;0,2;\n\nb;0,3;\nç;0,5;\nTotal;1;",
            "Table 1\n\nx\tp(x)\n\ta\t20%\n\tb\t30 %\n\tç\t50,0\u{a0}%",
            "A source with 3 symbols\n\"symbol\",\"weight\"\n\"a\",\"0,2\"\n\"b\",\"0,3\"\n\"ç\",\"0,5\"",
            "  a : 1/5\n  b = 3 / 10\n  “ç” -> 5E-1",
            "a 0.2, b 0.3, ç 0.5.",
            "weight,symbol\n0.2,a\n0.3,b\n0.5,ç",
            "```\nExported: 2016-10-17\nsymbol,,weight\na,,0.2\nb,,0.3\nç,,0.5\n```",
            "a 0,2, b 0,3; ç .5",
            "a 0.2 · b 0.3 · ç 0.5",
            "P(a) = 0.2, P(b) = 0.3, P(ç) = 0.5",
            "{'a': 0.2, 'b': 0.3,\n 'ç': 0.5}",
            "[[\"a\",\"0.2\"], [\"b\",\"0.3\"], [\"ç\",\"0.5\"]]",
            "| Symbol | p |\n|---|--:|\n| a | 0.2 |\n| b | 0.3 |\n| ç | 0.5 |",
            "a b ç\n0,2 0,3 0,5",
            "a, b, ç\n0,2, 0,3, 0,5",
            "a,b,ç\n\"0,2\",\"0,3\",\"0,5\"",
            "Weights\nSymbol\ta\tb\tç\np\t20%\t30%\t50%",
        ],
    );
}

#[test]
fn a_space_can_be_a_symbol() {
    let tables = [
        "a\t3\n \t1",
        "a,3\n ,1",
        "a, 3\n , 1",
        "a: 3\n : 1",
        "a 3\n  1",
        "a 3, ' ' 1",
        "a;3\n\" \";1",
        "a 3\n␣ 1",
        "a=3\nSpace=1",
        "a 3\nespaço 1",
        "a,\" \"\n3,1",
        "a\t \n3\t1",
    ];
    assert_all_read_as(&[("a", "3"), (" ", "1")], &tables);
}

#[test]
fn marks_and_digits_can_be_symbols() {
    let marks = [(",", "1"), ("\"", "2"), ("(", "3"), ("'", "4")];
    assert_all_read_as(
        &marks,
        &[", 1\n\" 2\n( 3\n' 4", "\",\",1\n\"\"\"\",2\n(,3\n',4", ",,1\n\",2\n(,3\n''',4"],
    );
    let digits = [("0", "3"), ("1", "12")];
    assert_all_read_as(&digits, &["0 3\n1 12", "0,3\n1,12", "0 3, 1 12", "x\t0\t1\nn\t3\t12"]);
}

#[test]
fn a_doubtful_table_is_refused_with_its_line_and_cause() {
    for (table, start) in [
        ("Symbol,Weight\n", "No symbol with a weight"),
        ("a\t1\n\n\t2", "Line 3 has a weight with no symbol"),
        ("a,1\n,2", "Line 2 has a weight with no symbol"),
        ("a,\nb,2\nc,3", "On line 1, a has no weight"),
        ("ab 1\nc 2", "On line 1, ab is not a symbol"),
        ("a O.5\nb 0.5", "On line 1, O.5 is not a weight"),
        ("symbol,weight\na,NaN\nb,2", "On line 2, NaN is not a weight"),
        ("a\tnot known\nb\t2", "On line 1, not␣known is not a weight"),
        ("1 5\n2 x\n3 4", "On line 2, x is not a weight"),
        ("a,1,checked", "Line 1 has checked after its weight"),
        ("a 1\nb many", "On line 2, many is not a weight"),
        ("a\t5\t0.25\nb\t15\t0.75", "Line 1 has 0.25 after its weight"),
        ("a,1,5\nb,2", "On line 1, 1,5 may be one decimal or two columns"),
        ("a;700\nb;1.250", "On line 2, 1.250 may be a decimal or a count"),
        ("a b c\n1 2 3 4 5", "Line 1 has 3 symbols, and the row below it has 5"),
        ("a b c\n1 2", "Line 1 has 3 symbols, and the row below it has 2"),
        ("1 2 3 4\n5 6 7 8", "Line 1 may be a row of symbols or pairs"),
    ] {
        let message = parse(table).expect_err(table).message.plain(Language::English);
        assert!(message.starts_with(start), "{table:?}: {message}");
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..Default::default() })]

    #[test]
    fn any_text_gives_single_symbols_or_a_message(text in "[ \t\n,;:|\"'“”(ab0-2.%/eé😀-]{0,24}") {
        match parse(&text) {
            Ok(rows) => prop_assert!(rows.iter().all(|(symbol, _)| symbol.chars().count() == 1)),
            Err(problem) => prop_assert!(!problem.message.is_empty()),
        }
    }
}
