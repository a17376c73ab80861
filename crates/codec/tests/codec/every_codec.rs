//! One suite for every codec that a request can name and that decodes.

use bitlens_codec::compare::{self, Code};
use bitlens_codec::{Request, trace};
use proptest::prelude::*;
use serde_json::{Value, json};

fn requests() -> Vec<Value> {
    let mut requests = vec![
        json!({"codec": "arithmetic", "mode": "exact"}),
        json!({"codec": "arithmetic", "mode": "scaled"}),
        json!({"codec": "arithmetic", "mode": "integer"}),
        json!({"codec": "arithmetic", "mode": "integer", "adaptive": true, "eof": "∎"}),
        json!({"codec": "huffman"}),
        json!({"codec": "huffman", "assignment": "canonical"}),
        json!({"codec": "shannon"}),
        json!({"codec": "fano"}),
        json!({"codec": "tunstall"}),
        json!({"codec": "deflate"}),
    ];
    for source in ["bytes", "characters"] {
        requests.extend([
            json!({"codec": "lz77", "source": source}),
            json!({"codec": "lzss", "source": source}),
            json!({"codec": "lzss", "source": source, "layout": "triples"}),
            json!({"codec": "lz78", "source": source}),
            json!({"codec": "lz78", "source": source, "whole_bytes": true, "last_token": "pair"}),
            json!({"codec": "lzw", "source": source}),
            json!({"codec": "lzw", "source": source, "max_codes": 300}),
        ]);
    }
    requests
}

fn result(request: &Request) -> Value {
    serde_json::to_value(trace(request).unwrap_or_else(|refusal| panic!("{request:?}: {refusal}"))).unwrap()
}

fn assert_round_trips(text: &str) {
    for request in requests() {
        let request = serde_json::from_value::<Request>(request).unwrap().with("text", text);
        assert_eq!(result(&request)["decoded"], text, "{request:?}");
    }
}

#[test]
fn the_empty_text() {
    assert_round_trips("");
}

#[test]
fn one_symbol_once_and_repeated() {
    for text in ["a", "aa", "aaa", "ç", "😀😀😀😀", &"a".repeat(100)] {
        assert_round_trips(text);
    }
}

/// A request's text is Unicode, so each value stands here as the character with its number.
#[test]
fn all_256_byte_values() {
    assert_round_trips(&(0..=u8::MAX).map(char::from).collect::<String>());
}

#[test]
fn a_comparison_keeps_a_code_that_cannot_take_the_text() {
    let comparison = compare::trace(&Request::new("compare").with("text", "abc").with("block", 1)).unwrap();
    let refused = comparison.codes.iter().filter(|entry| entry.cost.is_none());
    assert_eq!(refused.map(|entry| entry.code).collect::<Vec<_>>(), [Code::Tunstall]);
}

proptest! {
    #![proptest_config(crate::seeded(24))]

    #[test]
    fn seeded_random_texts(text in "[ab]{0,80}|[a-e \r\n]{0,60}|[^∎]{0,24}") {
        assert_round_trips(&text);
    }

    #[test]
    fn a_comparison_shows_what_each_codec_writes(text in "a{1,9}|[ab]{1,80}|[a-eç😀 ]{1,60}") {
        let comparison = compare::trace(&Request::new("compare").with("text", text.as_str())).unwrap();
        for entry in comparison.codes {
            let cost = entry.cost.unwrap();
            prop_assert_eq!(cost.symbol_bits.len(), text.chars().count());
            let unshared = cost.payload_bits as f64 - cost.symbol_bits.iter().sum::<f64>();
            let allowed = if matches!(entry.code, Code::Arithmetic | Code::Adaptive) { 4.0 } else { 1e-6 };
            prop_assert!(unshared.abs() < allowed, "{:?} leaves {unshared}", entry.code);

            let result = result(&entry.request.with("text", text.as_str()));
            let written = result["digits"].as_str().map(|digits| digits.len() as u64);
            match entry.code {
                Code::Fixed => {}
                Code::Deflate => prop_assert_eq!(&result["sizes"]["huffman"], cost.total_bits()),
                _ => prop_assert_eq!(written, Some(cost.payload_bits)),
            }
        }
    }
}
