use bitlens_codec::digits::{BitReader, Digits};
use bitlens_codec::tunstall::{self, Dictionary, Error, Event, Slip};
use bitlens_codec::{Fault, Request, Silent};
use num_bigint::BigUint;
use proptest::collection::vec;
use proptest::prelude::*;

use crate::seeded;

fn words(dictionary: &Dictionary) -> Vec<Vec<u32>> {
    (0..dictionary.leaves().len() as u32).map(|code| dictionary.word(code)).collect()
}

/// The definition, followed to the letter.
fn plain_words(counts: &[u128], block: u32) -> Vec<Vec<u32>> {
    let total: u128 = counts.iter().sum();
    let mut leaves = vec![(Vec::new(), BigUint::from(total).pow(1 << block))];
    while leaves.len() + counts.len() - 1 <= 1 << block {
        let best = (0..leaves.len()).rev().max_by_key(|&leaf| &leaves[leaf].1).unwrap();
        let (word, weight) = leaves[best].clone();
        let child = |(&count, symbol)| ([&word[..], &[symbol]].concat(), &weight * count / total);
        leaves.splice(best..=best, counts.iter().zip(0..).map(child));
    }
    leaves.into_iter().map(|(word, _)| word).collect()
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn the_tree_is_the_one_defined(counts in vec(1..9u128, 2..6), block in 3..7u32, lift in any::<bool>()) {
        // Lifted counts differ only past the 64 bits of an estimate.
        let counts: Vec<_> = counts.iter().map(|count| count + u128::from(lift) * (1 << 100)).collect();
        prop_assert_eq!(words(&Dictionary::grow(&counts, block, &mut Silent)?), plain_words(&counts, block));
    }

    #[test]
    fn any_text_round_trips_and_its_steps_add_up(text in "[aaaabbcé]{0,40}", block in 2..9i64) {
        let trace = tunstall::trace(&Request::new("tunstall").with("text", text.as_str()).with("block", block))?;
        let (mut digits, mut spelt) = (String::new(), String::new());
        for step in &trace.steps {
            if let &Event::Word { code, start, length } = step {
                prop_assert_eq!(start, spelt.chars().count());
                digits += &format!("{code:0width$b}", width = block as usize);
                spelt.extend(trace.words[code as usize].chars().take(length));
            }
        }
        prop_assert_eq!((digits, &spelt, &trace.decoded), (trace.digits.to_string(), &text, &text));
    }

    #[test]
    fn any_bits_give_the_length_asked_for_or_an_error(noise in vec(any::<u8>(), 0..9), length in 0..30usize) {
        let dictionary = Dictionary::grow(&[6, 0, 3, 1], 3, &mut Silent)?;
        let mut text: Vec<u8> = Vec::new();
        let outcome = dictionary.decode(&mut BitReader::new(&noise, u64::MAX), length, &mut text, &mut Silent);
        prop_assert!(text.len() <= length && !text.contains(&1));
        prop_assert_eq!(outcome.is_ok(), text.len() == length);
    }
}

#[test]
fn the_steepest_model_fills_the_largest_block_with_one_chain() {
    let dictionary = Dictionary::grow(&[10u128.pow(36) - 1, 1], tunstall::MAX_BLOCK, &mut Silent).unwrap();
    assert_eq!((dictionary.leaves().len(), dictionary.word(0).len()), (65_536, 65_535));
}

#[test]
fn a_lone_symbol_is_its_only_word() {
    let trace = tunstall::trace(&Request::new("tunstall").with("text", "kkk").with("block", 2)).unwrap();
    assert_eq!((trace.words, trace.digits.to_string()), (vec!["k".to_string()], "000000".into()));
}

#[test]
fn each_error_has_a_tiny_cause() {
    let grow = |block| Dictionary::grow(&[1, 0, 1, 1], block, &mut Silent);
    assert_eq!(grow(1), Err(Error::BlockTooSmall { block: 1, symbols: 3, least: 2 }));
    assert_eq!(grow(17).unwrap_err().kind(), "too_large");
    let dictionary = grow(2).unwrap();
    let decode = |bits| {
        dictionary.decode(
            &mut Digits::parse(bits, 2).unwrap().reader(),
            2,
            &mut Vec::<u8>::new(),
            &mut Silent,
        )
    };
    assert_eq!(decode("000"), Err(Error::Truncated { start: 2 }));
    assert_eq!(decode("0011"), Err(Error::Unused { start: 2, code: 3 }));
    assert_eq!(dictionary.encode(&[1u8], &mut Digits::new(2), &mut Silent), Err(Error::NoWord { symbol: 1 }));
}

#[test]
fn slips_are_told_apart() {
    let dictionary = Dictionary::grow(&[3, 1], 2, &mut Silent).unwrap();
    let slip = |answer: &[u32]| dictionary.slip(&[0, 1], answer);
    assert_eq!(slip(&[0, 1]), None);
    assert_eq!(slip(&[0]), Some(Slip::StopsInside));
    assert_eq!(slip(&[0, 1, 0]), Some(Slip::PassesLeaf));
    assert_eq!(slip(&[1]), Some(Slip::OfAnother { code: 3 }));
    assert_eq!(slip(&[0, 0]), Some(Slip::NoWord));
}
