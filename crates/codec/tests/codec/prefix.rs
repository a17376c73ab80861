use bitlens_codec::digits::{BitReader, BitWriter, DigitSink, DigitSource, Digits};
use bitlens_codec::entropy::{Kraft, entropy, mean_length};
use bitlens_codec::prefix::{self, Code, Error, Event, Method, Settings, Slip};
use bitlens_codec::{Fault, Request, Silent, model};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::seeded;

fn every_setting() -> Vec<Settings> {
    let plain = [Method::HUFFMAN, Method::Shannon, Method::Fano].map(Settings::new);
    plain.into_iter().flat_map(|settings| [vec![settings], settings.alternatives()].concat()).collect()
}

fn bits(text: &str) -> Digits {
    Digits::parse(text, 2).unwrap()
}

/// Counts with ties, zeros and steep falls, and a text that uses the symbols they allow.
fn source() -> impl Strategy<Value = (Vec<u128>, Vec<u8>)> {
    let count = prop_oneof![0..5u128, (0..100u32).prop_map(|power| 1 << power)];
    (vec(count, 1..40), vec(any::<u8>(), 0..120)).prop_map(|(counts, mut text)| {
        text.iter_mut().for_each(|symbol| *symbol %= counts.len() as u8);
        text.retain(|&symbol| counts[symbol as usize] > 0);
        (counts, text)
    })
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn every_setting_round_trips_by_walk_and_by_table((counts, text) in source()) {
        for settings in every_setting() {
            let code = settings.build(&counts, &mut Silent);
            let mut writer = BitWriter::default();
            code.encode(&text, &mut writer, &mut Silent).unwrap();
            let written = writer.written();
            let bytes = writer.finish();
            let (mut walked, mut looked_up) = (Vec::<u8>::new(), Vec::new());
            code.decode(&mut BitReader::new(&bytes, written), text.len(), &mut walked, &mut Silent).unwrap();
            let mut padded = BitReader::new(&bytes, u64::MAX);
            code.decode_bytes(&mut padded, text.len(), &mut looked_up).unwrap();
            prop_assert_eq!((&walked, &looked_up, padded.position()), (&text, &text, written));
        }
    }

    #[test]
    fn the_table_and_the_walk_agree_on_any_bits((counts, _) in source(), noise in vec(any::<u8>(), 0..40)) {
        for method in [Method::HUFFMAN, Method::Shannon] {
            let code = Settings::new(method).build(&counts, &mut Silent);
            let (mut walked, mut looked_up) = (Vec::<u8>::new(), Vec::new());
            let walk = code.decode(&mut BitReader::new(&noise, u64::MAX), 999, &mut walked, &mut Silent);
            let table = code.decode_bytes(&mut BitReader::new(&noise, u64::MAX), usize::MAX, &mut looked_up);
            prop_assert_eq!(walked, looked_up);
            prop_assert_eq!(table, walk.and(Err(Error::Truncated { start: noise.len() as u64 * 8 })));
        }
    }

    #[test]
    fn huffman_is_the_shortest_and_none_beats_the_entropy(counts in vec(1..50u128, 2..20)) {
        let mean = |method| mean_length(&counts, &Settings::new(method).build(&counts, &mut Silent).lengths());
        let floor = entropy(&counts);
        for other in [mean(Method::Shannon), mean(Method::Fano)] {
            prop_assert!(floor - 1e-9 <= mean(Method::HUFFMAN) && mean(Method::HUFFMAN) <= other);
            prop_assert!(other < floor + 1.0);
        }
    }

    #[test]
    fn a_code_comes_back_from_its_descriptions((counts, _) in source()) {
        let code = Settings::new(Method::Fano).build(&counts, &mut Silent);
        let (mut lengths, mut tree, size) = (Digits::new(2), Digits::new(2), counts.len() as u32);
        code.write_lengths(&mut lengths);
        prop_assert_eq!(Code::read_lengths(&mut lengths.reader(), size), Ok(code.canonical(&mut Silent)));
        prop_assume!(counts.iter().any(|&count| count > 0));
        code.write_tree(&mut tree).unwrap();
        prop_assert_eq!(Code::read_tree(&mut tree.reader(), size), Ok(code));
    }

    #[test]
    fn any_description_is_refused_or_a_prefix_code(noise in vec(any::<u8>(), 0..12), size in 0..6u32) {
        let reader = || BitReader::new(&noise, u64::MAX);
        for code in [Code::read_tree(&mut reader(), size), Code::read_lengths(&mut reader(), size)] {
            prop_assert!(code.is_err() || Kraft::of(&code.unwrap().lengths()).against_one().is_le());
        }
    }

    #[test]
    fn the_steps_add_up_to_the_digits(text in "[a-fç ]{0,40}", codec in "huffman|shannon|fano") {
        let trace = prefix::trace(&Request::new(&codec).with("text", text.as_str())).unwrap();
        let mut digits = String::new();
        for step in &trace.steps {
            if let &Event::Sent { symbol, start } = step {
                prop_assert_eq!(start, digits.len() as u64);
                digits += &trace.codewords[symbol as usize].to_string();
            }
        }
        prop_assert_eq!((digits, trace.decoded), (trace.digits.to_string(), text));
    }
}

#[test]
fn fibonacci_weights_give_codewords_of_over_64_bits() {
    let mut rows = vec![("a".to_string(), "1".to_string())];
    let (mut count, mut next) = (1u128, 2);
    for symbol in ('一'..).take(160) {
        rows.push((symbol.into(), count.to_string()));
        (count, next) = (next, count + next);
    }
    for (codec, longest) in [("huffman", 160), ("fano", 160), ("shannon", 113)] {
        let request = Request::new(codec).with("model", model::value(&rows)).with("text", "a一a");
        for assignment in ["tree", "canonical"] {
            let trace = prefix::trace(&request.clone().with("assignment", assignment)).unwrap();
            assert_eq!(trace.codewords.iter().map(Digits::len).max(), Some(longest), "{codec}");
            assert_eq!(trace.decoded, "a一a");
        }
    }
}

#[test]
fn each_error_has_a_tiny_cause() {
    let code = Code::from_lengths(&[1, 0, 2]).unwrap();
    let decode = |text| code.decode(&mut bits(text).reader(), 2, &mut Vec::<u8>::new(), &mut Silent);
    assert_eq!(decode("01"), Err(Error::Truncated { start: 1 }));
    assert_eq!(decode("011"), Err(Error::DeadEnd { start: 1 }));
    assert_eq!(decode("000"), Err(Error::OutputLimit { limit: 2 }));
    assert_eq!(code.encode(&[1u8], &mut Digits::new(2), &mut Silent), Err(Error::NoCodeword { symbol: 1 }));
    assert_eq!(code.write_tree(&mut Digits::new(2)), Err(Error::NotFull));
    assert_eq!(Code::from_lengths(&[1, 1, 200]), Err(Error::Oversubscribed));
    assert_eq!(Code::read_tree(&mut bits("0 10 10").reader(), 2), Err(Error::Description { position: 5 }));
    let endless = Code::read_tree(&mut BitReader::new(&[0; 99], u64::MAX), 2);
    assert_eq!(endless, Err(Error::Description { position: 256 }));
    assert_eq!(
        prefix::trace(&Request::new("fano").with("zero", "lighter")).unwrap_err().kind(),
        "unknown_key"
    );
}

#[test]
fn slips_are_told_apart() {
    let code = Code::from_lengths(&[1, 2, 4, 4, 4, 4]).unwrap();
    let slip = |answer| code.slip(3, &bits(answer));
    assert_eq!(slip("1101"), None);
    assert_eq!(slip("1011"), Some(Slip::Reversed));
    assert_eq!(slip("0010"), Some(Slip::Complemented));
    assert_eq!(slip("110"), Some(Slip::TooShort));
    assert_eq!(slip("11010"), Some(Slip::TooLong));
    assert_eq!(slip("10"), Some(Slip::OfAnother { symbol: 1 }));
    assert_eq!(slip("111"), Some(Slip::Bit { position: 2 }));
}
