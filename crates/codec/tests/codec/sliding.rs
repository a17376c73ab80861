//! LZ77 and LZSS, which share their coder.

use bitlens_codec::digits::{BitReader, BitWriter, DigitSink, Digits};
use bitlens_codec::sliding::{Coder, CopyMistake, DigitMistake, Flaw, Match, Mistake, Role, Scan, Token};
use bitlens_codec::{Fault, Request, Silent, lz77, lzss, trace};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

fn coder(request: &Request) -> Result<Coder, bitlens_codec::sliding::Error> {
    if request.required_text("codec") == Ok("lz77") { lz77::coder(request) } else { lzss::coder(request) }
}

fn sized(codec: &str, search: i64, lookahead: i64) -> Request {
    Request::new(codec).with("text", "").with("search", search).with("lookahead", lookahead)
}

prop_compose! {
    fn any_coder()(
        own in select(vec![
            ("lz77", "pointer", "position"), ("lz77", "pointer", "distance"),
            ("lzss", "layout", "pairs"), ("lzss", "layout", "triples"),
        ]),
        search in prop_oneof![3..12i64, 60..200i64],
        lookahead in 1..12i64,
        tie in select(vec!["nearest", "farthest"]),
        fill in select(vec!["empty", "zeros"]),
        preload in "[abc]{0,3}",
        base in prop_oneof![Just(2), 2..=36i64],
        variant in 0..4i64,
    ) -> Coder {
        let request = sized(own.0, search, lookahead).with(own.1, own.2).with("symbols", "abc");
        let request = request.with("tie", tie).with("fill", fill).with("preload", preload).with("base", base);
        coder(&match (own.0, variant) {
            (_, 0) => request,
            ("lz77", _) => request.with("max_match", lookahead - variant % 2),
            _ => request.with("min_match", variant),
        }).unwrap()
    }
}

/// Mostly zeros, so that runs, ties and the fill all play a part; short and long, since the
/// candidates of a long text are not all listed.
fn any_source() -> impl Strategy<Value = Vec<u32>> {
    let symbol = || prop_oneof![3 => Just(0), 2 => 0..3u32];
    prop_oneof![4 => prop::collection::vec(symbol(), 0..90), 1 => prop::collection::vec(symbol(), 501..520)]
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(77), failure_persistence: None, ..Default::default() })]

    #[test]
    fn the_stages_and_the_recorded_steps_agree(coder in any_coder(), source in any_source()) {
        let tokens = coder.source_to_tokens(&source)?;
        let (digits, steps) = coder.record(&source)?;
        prop_assert_eq!(&coder.tokens_to_target(&tokens)?, &digits);
        prop_assert_eq!(&coder.target_to_tokens(&digits)?, &tokens);
        prop_assert_eq!(&coder.tokens_to_source::<u32>(&tokens, source.len())?, &source);

        let (mut decoded, mut decoder_steps) = (Vec::<u32>::new(), Vec::new());
        coder.decode(&mut digits.reader(), source.len(), &mut decoded, &mut decoder_steps)?;
        prop_assert_eq!(&decoded, &source);
        prop_assert_eq!((steps.len(), decoder_steps.len()), (tokens.len(), tokens.len()));
        let (mut at, mut offset) = (0, 0);
        for ((mut step, mirrored), token) in steps.into_iter().zip(decoder_steps).zip(tokens) {
            prop_assert_eq!((step.at, step.offset, step.token), (at, offset, token));
            (at, offset) = (at + step.advance as usize, offset + u64::from(step.width));
            let search = step.search.take().unwrap();
            prop_assert!(search.candidates.tried.is_sorted_by_key(|tried| tried.distance));
            prop_assert_eq!(step, mirrored);
        }
        prop_assert_eq!((at, offset), (source.len(), digits.written()));
    }

    #[test]
    fn a_short_text_lists_every_candidate(coder in any_coder(), source in prop::collection::vec(0..3u32, 0..40)) {
        let tape = [coder.history(), source.clone()].concat();
        for step in coder.record(&source)?.1 {
            let (search, at) = (step.search.unwrap(), tape.len() - source.len() + step.at);
            let expected: Vec<Match> = (1..=at.min(coder.search() as usize))
                .map(|distance| {
                    let equal = (0..search.limit as usize).take_while(|k| tape[at - distance + k] == tape[at + k]);
                    Match { distance: distance as u32, length: equal.count() as u32 }
                })
                .filter(|found| found.length > 0)
                .collect();
            prop_assert_eq!(search.candidates.starts as usize, expected.len());
            prop_assert!(expected.len() > 64 || search.candidates.tried == expected);
        }
    }

    #[test]
    fn any_digits_decode_or_are_refused(coder in any_coder(), values in prop::collection::vec(0..36u64, 0..80)) {
        let mut digits = Digits::new(coder.base());
        values.iter().for_each(|&value| digits.put(value / 3 * (value % 2), 1));
        let (mut output, mut steps) = (Vec::<u32>::new(), Vec::new());
        let outcome = coder.decode(&mut digits.reader(), 30, &mut output, &mut steps);
        prop_assert!(output.len() <= 30 && output.iter().all(|&symbol| symbol < 3));
        prop_assert_eq!(steps.iter().map(|step| step.advance as usize).sum::<usize>(), output.len());
        if outcome.is_ok() {
            let tokens: Vec<_> = steps.iter().map(|step| step.token).collect();
            prop_assert_eq!(coder.tokens_to_target(&tokens)?, digits);
        }
    }

    #[test]
    fn only_the_encoders_token_passes_review(
        coder in any_coder(),
        source in prop::collection::vec(0..3u32, 1..20),
        (role, value) in (select(Role::ALL.to_vec()), 0..14u32),
    ) {
        for step in coder.record(&source)?.1 {
            let answer = step.token.with(role, value);
            prop_assert_eq!(coder.review(&source, step.at, answer).is_none(), answer == step.token);
        }
    }
}

#[test]
fn flagged_triples_reach_4096_back_in_27_bits_and_add_no_byte() {
    let coder = coder(&sized("lzss", 4096, 63).with("layout", "triples")).unwrap();
    assert_eq!((coder.min_match(), coder.token_width(true), coder.token_width(false)), (3, 27, 9));
    let source = [&b"vwxyz"[..], &[b'.'; 4090], b"!vwxyz"].concat();
    let mut writer = BitWriter::default();
    coder.encode(&source, &mut Scan, &mut writer, &mut Silent).unwrap();
    let (bits, bytes) = (writer.written(), writer.finish());
    let (mut decoded, mut steps) = (Vec::<u8>::new(), Vec::new());
    coder.decode(&mut BitReader::new(&bytes, bits), usize::MAX, &mut decoded, &mut steps).unwrap();
    assert_eq!(decoded, source);
    assert_eq!(steps.last().unwrap().token, Token::pair(4096, 4).with(Role::Symbol, b'z'.into()));
}

#[test]
fn a_long_text_in_the_largest_window_notes_few_candidates() {
    let request = sized("lz77", 65_536, 16).with("fill", "zeros").with("symbols", "ab");
    for text in ["a".repeat(10_000), "aab".repeat(3333)] {
        let result = lz77::trace(&request.clone().with("text", text.as_str())).unwrap();
        assert_eq!(result.decoded, text);
        let searches: Vec<_> = result.steps.into_iter().filter_map(|step| step.search).collect();
        assert_eq!(searches[0].candidates.starts, 65_536);
        assert!(searches.iter().all(|search| search.candidates.tried.len() <= 3));
    }
}

#[test]
fn each_bad_setting_has_its_kind() {
    let usual = || sized("lz77", 4, 4);
    for (request, kind) in [
        (sized("lz77", 0, 4), "too_small"),
        (sized("lzss", 4, 0), "too_small"),
        (sized("lz77", 65_537, 4), "too_large"),
        (usual().with("max_match", 5), "too_large"),
        (usual().with("min_match", 2), "unknown_key"),
        (usual().with("pointer", "offset"), "unknown_choice"),
        (usual().with("preload", "abcde"), "preload_too_long"),
        (usual().with("symbols", "ab").with("preload", "c"), "symbol_outside_alphabet"),
        (usual().with("symbols", "ab").with("text", "c"), "symbol_outside_alphabet"),
        (usual().with("text", "a".repeat(10_001)), "too_many_symbols"),
        (sized("lz77", 1, 1).with("symbols", "a"), "empty_tokens"),
    ] {
        assert_eq!(trace(&request).unwrap_err().kind, kind, "{request:?}");
    }
}

#[test]
fn each_bad_stream_has_its_kind() {
    let triples = || sized("lz77", 3, 3).with("symbols", "abc");
    for (request, code, kind) in [
        (triples(), "11 00 00", "pointer_outside_buffer"),
        (triples().with("pointer", "distance"), "00 01 00", "pointer_outside_buffer"),
        (triples(), "10 01 00", "pointer_at_empty_cell"),
        (triples(), "10 11 00", "length_out_of_range"),
        (triples(), "10 00 11", "symbol_outside_alphabet"),
        (triples(), "10 00 0", "truncated"),
        (triples(), "10 00 00 10 10 00", "output_too_long"),
        (sized("lzss", 3, 3).with("base", 3), "2", "not_a_flag"),
        (sized("lzss", 3, 3), "1", "truncated"),
    ] {
        let coder = coder(&request).unwrap();
        let digits = Digits::parse(code, coder.base()).unwrap();
        let error = coder.decode(&mut digits.reader(), 3, &mut Vec::<u32>::new(), &mut Silent).unwrap_err();
        assert_eq!(error.kind(), kind, "{code}");
    }
    let coder = coder(&triples()).unwrap();
    assert_eq!(coder.tokens_to_target(&[Token::literal(0)]).unwrap_err().kind(), "wrong_fields");
    assert_eq!(coder.target_to_tokens(&Digits::new(3)).unwrap_err().kind(), "wrong_base");
    assert_eq!(coder.source_to_tokens(&[3u8]).unwrap_err().kind(), "symbol_outside_alphabet");
}

#[test]
fn each_mistake_is_told_apart() {
    let review = |request: Request, text: &str, at, answer| {
        let coder = coder(&request.with("symbols", "abc")).unwrap();
        coder.review(&coder.alphabet().spell(text).unwrap(), at, answer).unwrap()
    };
    let backwards = || sized("lz77", 8, 8).with("pointer", "distance");
    let (triple, claimed) = (Token::triple, Match { distance: 1, length: 1 });
    for (text, at, answer, mistake) in [
        ("abababc", 2, triple(4, 2, 2), Mistake::Swapped),
        ("abababc", 2, triple(3, 1, 2), Mistake::Invalid(Flaw::EmptyCell { distance: 3, filled: 2 })),
        ("abababc", 2, triple(1, 1, 2), Mistake::NotAMatch { claimed, equal: 0 }),
        ("abababc", 2, triple(2, 2, 0), Mistake::MissedOverlap),
        ("abababc", 2, triple(2, 1, 1), Mistake::Shorter { length: 1 }),
        ("abababc", 2, triple(0, 0, 0), Mistake::Shorter { length: 0 }),
        ("abababc", 2, triple(2, 4, 1), Mistake::WrongSymbol),
        ("abababc", 1, triple(1, 0, 1), Mistake::IdlePointer),
        ("abab", 2, triple(2, 2, 0), Mistake::PastEnd),
        ("abacaa", 4, triple(4, 1, 0), Mistake::OtherTie),
    ] {
        assert_eq!(review(backwards(), text, at, answer), mistake);
    }
    let too_short = review(sized("lzss", 8, 8), "abac", 2, Token::pair(2, 1));
    assert_eq!(too_short, Mistake::BelowMinimum { length: 1 });
}

#[test]
fn digits_and_copies_are_reviewed() {
    let coder = coder(&sized("lzss", 8, 8).with("layout", "triples").with("symbols", "abc")).unwrap();
    let step = coder.record(&[0, 1, 0, 1, 0, 1, 2]).unwrap().1.pop().unwrap();
    for (digits, mistake) in [
        ("1 001 011 10", None),
        ("1 1 11 10", Some(DigitMistake::Count)),
        ("1 010 100 10", Some(DigitMistake::NotLessOne(Role::Pointer))),
        ("1 001 011 01", Some(DigitMistake::Field(Role::Symbol))),
    ] {
        assert_eq!(coder.review_digits(step.token, &Digits::parse(digits, 2).unwrap()), mistake);
    }
    let written = [0, 1, 0, 1, 2];
    for (answer, mistake) in [
        (&written[..], None),
        (&[0, 1, 2], Some(CopyMistake::MissedOverlap)),
        (&[0, 1, 0, 1], Some(CopyMistake::MissingSymbol)),
        (&[0, 1, 1, 1, 2], Some(CopyMistake::Cell(2))),
        (&[0], Some(CopyMistake::Count)),
    ] {
        assert_eq!(step.review_symbols(&written, answer), mistake);
    }
}

#[test]
fn conventions_come_nearest_first() {
    let changes: Vec<_> = lz77::conventions(&sized("lz77", 7, 6)).iter().map(|it| it.changes.len()).collect();
    assert_eq!(changes, [1, 1, 1, 1, 2, 2, 2, 2, 2, 2, 3, 3, 3, 3, 4]);
}
