use bitlens_codec::arithmetic::stream::{self, AdaptiveModel, StaticModel};
use bitlens_codec::arithmetic::{Boundary, Ending, Event, Interval, Mode, Rounding, Settings, State};
use bitlens_codec::arithmetic::{Error, decode, encode, trace};
use bitlens_codec::digits::{BitReader, BitWriter, DigitSink, Digits};
use bitlens_codec::{Fault, Request, Silent, model};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

const LETTERS: [&str; 6] = ["a", "b", "ç", "😀", " ", "f"];

pub fn cba() -> Request {
    let model = model::value(&[("a", "0.2"), ("b", "0.4"), ("c", "0.4")]);
    Request::new("arithmetic").with("model", model).with("eof", "a").with("text", "cb")
}

fn text(text: &str) -> Request {
    Request::new("arithmetic").with("text", text)
}

fn registers(request: Request, precision: i64) -> Request {
    request.with("mode", "integer").with("precision", precision)
}

fn decoded(request: &Request, bits: &str) -> Result<String, Error> {
    let settings = Settings::from_request(request)?;
    let symbols = decode(&settings, &mut Digits::parse(bits, 2).unwrap().reader(), &mut Silent)?;
    Ok(settings.model().alphabet().text(&symbols))
}

fn weighted(counts: &[u64], symbols: &[usize]) -> Request {
    let rows: Vec<_> =
        LETTERS.iter().zip(counts).map(|(letter, count)| (letter, count.to_string())).collect();
    let message: String = symbols.iter().map(|symbol| LETTERS[symbol % counts.len()]).collect();
    text(&message).with("model", model::value(&rows))
}

prop_compose! {
    fn any_request()(
        counts in prop::collection::vec(1..9u64, 1..=6),
        symbols in prop::collection::vec(0..6usize, 0..24),
        (mode, boundary) in (select(Mode::ALL), select(Boundary::ALL)),
        (rounding, ending) in (select(Rounding::ALL), select(Ending::ALL)),
        spare in prop_oneof![0..2u32, 0..32u32],
        [e3, adaptive, eof] in any::<[bool; 3]>(),
    ) -> Request {
        let total = counts.iter().sum::<u64>() + u64::from(eof) + if adaptive { symbols.len() as u64 } else { 0 };
        let precision = (total.next_power_of_two().ilog2() + 2 + spare).clamp(3, 32);
        let ending = if mode.1 != Mode::Integer && ending.1 == Ending::Register { "shortest" } else { ending.0 };
        let request = weighted(&counts, &symbols).with("mode", mode.0).with("boundary", boundary.0)
            .with("rounding", rounding.0).with("ending", ending).with("precision", i64::from(precision))
            .with("e3", e3).with("adaptive", adaptive);
        if eof { request.with("eof", "∎") } else { request }
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 600, rng_seed: RngSeed::Fixed(7), ..ProptestConfig::default() })]

    #[test]
    fn every_setting_round_trips_whatever_follows_the_code(request in any_request(), tail in "[01]{0,40}") {
        let conventions = *Settings::from_request(&request)?.conventions();
        let message = request.required_text("text")?;
        match trace(&request) {
            Ok(trace) => {
                prop_assert_eq!(&trace.decoded, message);
                prop_assert_eq!(decoded(&request, &format!("{}{tail}", trace.digits))?, message);
            }
            Err(Error::Collapsed { .. }) => prop_assert!(!conventions.e3 && conventions.mode == Mode::Integer),
            Err(Error::QuarterDoesNotFit) => prop_assert!(!conventions.e3 || conventions.mode == Mode::Exact),
            Err(other) => prop_assert!(false, "{other}"),
        }
    }

    #[test]
    fn the_steps_add_up_to_the_output_and_replay_to_the_coder_s_numbers(request in any_request()) {
        let Ok(trace) = trace(&request) else { return Ok(()) };
        let settings = Settings::from_request(&request)?;
        let (mut bits, mut pending) = (Vec::new(), 0);
        for (index, step) in trace.steps.iter().enumerate() {
            let before = State::after(&settings.start(), &trace.steps[..index]).interval;
            let (sent, released) = match step {
                Event::Narrow(narrowing) => {
                    prop_assert_eq!(before.rule(settings.conventions()), None);
                    prop_assert_eq!(&before.part(narrowing.cell), &narrowing.state.interval);
                    continue;
                }
                Event::Rescale { rule, released } => {
                    prop_assert_eq!(before.rule(settings.conventions()), Some(*rule));
                    let Some(bit) = rule.bit() else { pending += 1; continue };
                    (vec![u8::from(bit)], *released)
                }
                Event::Close { bits, released } => {
                    prop_assert!(before.contains(&Interval::of_bits(bits.values())));
                    (bits.values().to_vec(), *released)
                }
                other => panic!("the encoder reported {other:?}"),
            };
            prop_assert_eq!(released, std::mem::take(&mut pending));
            bits.extend([&sent[..1], &vec![1 - sent[0]; released as usize], &sent[1..]].concat());
        }
        prop_assert_eq!(bits, trace.digits.values());
    }

    #[test]
    fn on_any_bits_the_decoder_keeps_its_tag_inside_the_interval(request in any_request(), bits in "[01]{0,60}") {
        let (settings, mut events) = (Settings::from_request(&request)?, Vec::new());
        let outcome = decode(&settings, &mut Digits::parse(&bits, 2)?.reader(), &mut events);
        prop_assert!(outcome.is_ok() || settings.eof().is_some());
        for index in 1..=events.len().min(80) {
            let state = State::after(&settings.start(), &events[..index]);
            prop_assert!(state.interval.holds(&state.tag.unwrap()));
        }
    }

    #[test]
    fn rescaling_fractions_keeps_the_code_inside_the_exact_interval(request in any_request()) {
        let request = request.with("ending", "shortest");
        let [exact, scaled] = ["exact", "scaled"].map(|mode| trace(&request.clone().with("mode", mode)).unwrap());
        let last = State::after(&Interval::of_bits(&[]), &exact.steps).interval;
        prop_assert!(last.contains(&Interval::of_bits(scaled.digits.values())));
        prop_assert!(exact.digits.len() <= scaled.digits.len());
        prop_assert!(exact.digits.len() as f64 <= 2.0 - last.width().log2());
    }

    #[test]
    fn the_stream_coder_writes_what_the_plain_one_does(
        counts in prop::collection::vec(prop_oneof![1..4u64, 1..1u64 << 27], 1..=6),
        symbols in prop::collection::vec(0..6usize, 0..60),
        adaptive: bool,
    ) {
        let counts = if adaptive { vec![1; counts.len()] } else { counts };
        let plain = trace(&registers(weighted(&counts, &symbols), 32).with("adaptive", adaptive))?.digits;
        let symbols: Vec<_> = symbols.iter().map(|symbol| (symbol % counts.len()) as u32).collect();
        let streamed = if adaptive {
            streamed(AdaptiveModel::new(counts.len() as u32, 1, stream::MAX_TOTAL), &symbols)
        } else {
            streamed(StaticModel::new(&counts).unwrap(), &symbols)
        };
        prop_assert_eq!(streamed, plain);
    }

    #[test]
    fn streams_mix_models_and_raw_bits(items in prop::collection::vec((0..300u32, any::<u32>(), 0..=24u32), 0..40)) {
        let (mut writer, fresh) = (BitWriter::default(), AdaptiveModel::new(300, 200, 0));
        let (mut encoder, mut model) = (stream::Encoder::new(&mut writer), fresh.clone());
        for &(symbol, value, width) in &items {
            encoder.encode(&mut model, symbol);
            encoder.encode_bits(value, width);
        }
        encoder.finish();
        let (bits, bytes) = (writer.written(), writer.finish());
        let mut reader = BitReader::new(&bytes, bits);
        let (mut decoder, mut model) = (stream::Decoder::new(&mut reader), fresh);
        for (symbol, value, width) in items {
            prop_assert_eq!(decoder.decode(&mut model), symbol);
            prop_assert_eq!(decoder.decode_bits(width), value % (1 << width));
        }
        prop_assert!(!decoder.is_spent());
        decoder.decode_bits(8);
        prop_assert!(decoder.is_spent());
    }
}

/// Encodes with the stream coder, and checks that its decoder reads the symbols back.
fn streamed(mut model: impl stream::Frequencies + Clone, symbols: &[u32]) -> Digits {
    let (mut bits, mut learning) = (Digits::new(2), model.clone());
    let mut encoder = stream::Encoder::new(&mut bits);
    symbols.iter().for_each(|&symbol| encoder.encode(&mut learning, symbol));
    encoder.finish();
    let mut reader = bits.reader();
    let mut decoder = stream::Decoder::new(&mut reader);
    assert_eq!(symbols.iter().map(|_| decoder.decode(&mut model)).collect::<Vec<_>>(), symbols);
    bits
}

#[test]
fn a_long_run_of_pending_bits_is_released_whole() {
    for run in [30, 31, 32, 33, 100] {
        let symbols = [vec![1; run], vec![2, 0]].concat();
        let bits = streamed(StaticModel::new(&[1, 2, 1]).unwrap(), &symbols);
        assert_eq!(bits.to_string(), format!("1{}10001", "0".repeat(run)));
    }
}

#[test]
fn a_static_model_takes_huge_and_absent_counts() {
    let model = StaticModel::new(&[0, u64::MAX, 0, 1, u64::MAX, 0]).unwrap();
    assert!(streamed(model, &[3, 1, 4, 3, 3]).len() > 80);
    assert!(StaticModel::new(&[0, 0]).is_none());
}

#[test]
fn the_empty_text_is_just_the_closing_bits() {
    assert_eq!(trace(&text("")).unwrap().digits.to_string(), "01");
    assert_eq!(trace(&text("").with("mode", "exact").with("eof", "#")).unwrap().digits.to_string(), "0");
}

#[test]
fn a_tag_decodes_even_if_it_is_shorter_than_the_code() {
    for mode in ["exact", "scaled", "integer"] {
        assert_eq!(decoded(&cba().with("mode", mode), "1011").unwrap(), "cb");
    }
}

#[test]
fn the_decoder_can_be_told_another_length() {
    assert_eq!(decoded(&text("ab").with("length", 5), "01101").unwrap(), "abbab");
}

#[test]
fn too_little_precision_names_the_precision_that_would_do() {
    let needs = |request| trace(&request).map(|trace| trace.decoded);
    assert_eq!(
        needs(registers(cba(), 4)),
        Err(Error::TooLittlePrecision { total: 5, precision: 4, needed: 5 })
    );
    assert_eq!(needs(registers(cba(), 5)), Ok("cb".into()));
    let adaptive = |message| registers(cba(), 5).with("adaptive", true).with("text", message);
    assert_eq!(needs(adaptive("cbc")), Ok("cbc".into()));
    assert_eq!(
        needs(adaptive("cbcb")),
        Err(Error::CountsOutgrowPrecision { total: 9, precision: 5, needed: 6 })
    );
}

#[test]
fn fractions_take_500_symbols_and_registers_10_000() {
    let message = |length| "abcdefg".chars().cycle().take(length).collect::<String>();
    assert_eq!(trace(&text(&message(500)).with("eof", "#")).unwrap().decoded, message(500));
    assert_eq!(trace(&text(&message(10_000)).with("mode", "integer")).unwrap().decoded, message(10_000));
}

#[test]
fn each_cause_has_its_own_error() {
    let fine = model::value(&[("a", "1"), ("b", "1e35")]);
    let straddling = weighted(&[1, 2, 1], &[1; 6]).with("e3", false);
    let encoding = [
        (cba().with("text", "cab"), "eof_in_text"),
        (cba().with("text", "cd"), "symbol_outside_alphabet"),
        (cba().with("eof", "ab"), "eof_not_one_character"),
        (cba().with("ending", "register"), "ending_needs_registers"),
        (cba().with("mode", "exact").with("ending", "quarter"), "quarter_does_not_fit"),
        (cba().with("precision", 33), "too_large"),
        (cba().with("text", "b".repeat(501)), "too_long_for_fractions"),
        (registers(text(&"b".repeat(10_001)), 32), "too_many_symbols"),
        (text(&"b".repeat(200)).with("model", fine), "fractions_too_large"),
        (registers(straddling.with("text", "bbba"), 4).with("boundary", "strict"), "interval_collapsed"),
        (text("").with("length", 1), "empty_alphabet"),
    ];
    for (request, kind) in encoding {
        assert_eq!(trace(&request).map(|trace| trace.digits).map_err(|error| error.kind()), Err(kind));
    }
    let skewed = weighted(&[1000, 1], &[]).with("eof", "b");
    assert_eq!(decoded(&cba(), "111"), Err(Error::NoEof { decoded: 3 }));
    assert_eq!(decoded(&skewed, "0000"), Err(Error::NoEofWithinLimit { limit: 500 }));
    assert_eq!(decoded(&cba(), &"1".repeat(20_000)).unwrap_err().kind(), "too_many_digits");
    let settings = Settings::from_request(&cba()).unwrap();
    assert_eq!(
        encode(&settings, &[3], &mut Digits::new(2), &mut Silent),
        Err(Error::NoSuchSymbol { symbol: 3 })
    );
    assert_eq!(encode(&settings, &[], &mut Digits::new(3), &mut Silent), Err(Error::NotBinary { base: 3 }));
}
