use bitlens_codec::digits::Digits;
use bitlens_codec::entropy::{self, Conditional, Kraft, Proposal, byte_counts};
use bitlens_codec::{Fault, Request, model};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::seeded;

fn request() -> Request {
    let rows = [("a", "0.5"), ("b", "0.3"), ("c", "0.2")];
    Request::new("entropy").with("model", model::value(&rows)).with("text", "abc")
}

#[test]
fn the_textbook_source_has_its_figures() {
    let trace = entropy::trace(&request().with("lengths", "1, 2, 2")).unwrap();
    let figures = [trace.entropy, trace.mean_length, trace.redundancy, trace.efficiency, trace.hartley];
    assert_eq!(figures.map(|figure| format!("{figure:.3}")), ["1.485", "1.500", "0.015", "0.990", "4.755"]);
    assert_eq!((trace.kraft_sum.to_string(), trace.digits.to_string()), ("1".into(), "01011".into()));
    assert!(trace.prefix_free && !trace.ambiguous);
}

#[test]
fn lengths_that_break_krafts_inequality_clash() {
    let trace = entropy::trace(&request().with("lengths", "1 1 2")).unwrap();
    assert_eq!((trace.kraft_sum.to_string(), trace.decoded.as_str()), ("5/4".into(), "abaa"));
    assert!(!trace.prefix_free && trace.ambiguous);
}

#[test]
fn a_code_can_be_unambiguous_without_being_prefix_free() {
    let trace = entropy::trace(&request().with("codewords", "0;01;11")).unwrap();
    assert_eq!((trace.prefix_free, trace.ambiguous, trace.decoded.as_str()), (false, false, "abc"));
}

#[test]
fn krafts_sum_sees_the_last_of_64_bits() {
    assert!(Kraft::of(&[1, 1, 64]).against_one().is_gt());
    assert_eq!(Kraft::of(&[1, 1, 1, 1]).to_string(), "2");
}

#[test]
fn context_explains_a_pattern_and_a_short_text_is_flagged() {
    let text: Vec<u32> = [0, 0, 1, 1].into_iter().cycle().take(41).collect();
    let [first, second] = [1, 2].map(|order| Conditional::of(&text, order));
    assert_eq!((first.entropy, second.entropy, second.patterns, second.too_short), (1.0, 0.0, 4, false));
    assert!(Conditional::of(&text[..21], 2).too_short && !Conditional::of(&text[..22], 2).too_short);
}

#[test]
fn bytes_are_counted_to_the_last() {
    assert_eq!(byte_counts(b"abracadabra")[97..=100], [5, 2, 1, 1]);
}

#[test]
fn each_error_has_a_tiny_cause() {
    let kind = |request| entropy::trace(&request).unwrap_err().kind();
    assert_eq!(kind(request().with("lengths", "1 2")), "wrong_entry_count");
    assert_eq!(kind(request().with("lengths", "1 2 65")), "not_a_length");
    assert_eq!(kind(request().with("lengths", "1 2 0")), "not_a_length");
    assert_eq!(kind(request().with("codewords", "0 1 2")), "not_a_codeword");
    assert_eq!(kind(request().with("codewords", "0 1 1-1")), "not_a_codeword");
    assert_eq!(kind(request().with("codewords", "0").with("lengths", "1")), "lengths_and_codewords");
}

fn count_readings(words: &[String], bits: &str) -> usize {
    let rests = words.iter().filter_map(|word| bits.strip_prefix(word));
    usize::from(bits.is_empty()) + rests.map(|rest| count_readings(words, rest)).sum::<usize>()
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn readings_and_clashes_match_a_search_of_all(words in vec("[01]{1,3}", 1..5), bits in "[01]{0,8}") {
        let code = Proposal::from_request(&Request::new("entropy").with("codewords", words.join(" ")), words.len())?;
        let readings = code.read(&Digits::parse(&bits, 2)?);
        let end = (0..=bits.len()).rfind(|&end| count_readings(&words, &bits[..end]) > 0);
        prop_assert_eq!(Some(readings.end), end);
        prop_assert_eq!(readings.second.is_some(), count_readings(&words, &bits[..readings.end]) > 1);
        for reading in readings.second.iter().chain([&readings.first]) {
            let spelt: String = reading.iter().map(|&symbol| words[symbol as usize].as_str()).collect();
            prop_assert_eq!(&spelt, &bits[..readings.end]);
        }
        let begins_two = |long: &String| words.iter().filter(|short| long.starts_with(*short)).count() > 1;
        prop_assert_eq!(code.clash().is_some(), words.iter().any(begins_two));
    }
}
