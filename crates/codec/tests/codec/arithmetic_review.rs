use bitlens_codec::arithmetic::review::{self, BitsReview, CodeReview, IntervalReview, RuleReview};
use bitlens_codec::arithmetic::{
    Boundary, Ending, Event, Interval, Mode, Rounding, Rule, Settings, State, trace,
};
use bitlens_codec::{Request, model};

use crate::arithmetic::cba;

/// Reviews `answer` as the interval of the symbol at `position`, from 0.
fn interval(request: &Request, position: usize, answer: &str) -> IntervalReview {
    let (settings, steps) = (Settings::from_request(request).unwrap(), trace(request).unwrap().steps);
    let narrowings = steps.iter().enumerate().filter_map(|(index, step)| match step {
        Event::Narrow(narrowing) => Some((index, narrowing.symbol)),
        _ => None,
    });
    let (indices, symbols): (Vec<_>, Vec<_>) = narrowings.unzip();
    let before = State::after(&settings.start(), &steps[..indices[position]]).interval;
    review::interval(&settings, &symbols[..position], symbols[position], &before, answer)
}

#[test]
fn an_interval_is_read_as_people_write_it() {
    let exact = cba().with("mode", "exact");
    for answer in [
        "[0.68, 0.712)",
        "[0,68; 0,712)",
        "[0,68 ; 0,712[",
        "0,68, 0,712",
        "0,68,0,712",
        "0.68,0.712",
        ".68 .712",
        "\"0.68\",\"0.712\",",
        "3. a → [0.68, 0.712)",
        "low = 0.68, high = 0.712",
        "[17/25, 89/125)",
        "17 / 25; 89 / 125",
        "68%\t71,2%",
        "\u{a0}(0.680, 0.7120).\r\n",
    ] {
        assert_eq!(interval(&exact, 2, answer), IntervalReview::Right, "{answer}");
    }
    assert_eq!(interval(&exact, 0, "0,6,1"), IntervalReview::Right);
    assert_eq!(interval(&exact, 2, "0.68"), IntervalReview::Unreadable);
    let thirds = Request::new("arithmetic").with("text", "bac");
    assert_eq!(interval(&thirds, 0, "[0.333…, 0.667)"), IntervalReview::Right);
    assert_eq!(interval(&thirds, 0, "[0.3, 0.7)"), IntervalReview::TooRough);
}

#[test]
fn a_wrong_interval_is_explained() {
    use IntervalReview::*;
    for (answer, review) in [
        ("0.36 0.68", Right),
        ("0.68 0.36", Reversed),
        ("0.2 0.6", FromWholeRange),
        ("0.22 0.86", AlreadyRescaled),
        ("0.52 0.84", FromTop),
        ("0.2 0.36", OtherSymbol(0)),
        ("0.36 0.84", HighFromNewLow),
        ("0.36 0.744", HighFromNewLow),
        ("0.36 0.681", WrongHigh),
        ("0.35 0.68", WrongLow),
        ("0.1 0.9", Wrong),
    ] {
        assert_eq!(interval(&cba(), 1, answer), review, "{answer}");
    }
    assert!(matches!(interval(&cba(), 1, "0.68 0.84"), Convention(it) if it.mode == Mode::Exact));
    assert_eq!(interval(&cba().with("adaptive", true), 1, "0.36 0.68"), StaleCounts);
}

#[test]
fn registers_are_read_in_decimal_or_binary() {
    let request = cba().with("mode", "integer").with("precision", 8);
    assert_eq!(interval(&request, 0, "[153, 256)"), IntervalReview::Right);
    assert_eq!(interval(&request, 0, "[10011001, 11111111]"), IntervalReview::LastInside);
    let rounded = interval(&request, 0, "154,256");
    assert!(matches!(rounded, IntervalReview::Convention(it) if it.rounding == Rounding::Nearest));
}

#[test]
fn a_rule_on_the_boundary_depends_on_the_convention() {
    let conventions = *Settings::from_request(&cba()).unwrap().conventions();
    let review = |answer| review::rule(&conventions, &Interval::of_bits(&[0]), answer);
    assert_eq!(review(Some(Rule::E1)), RuleReview::Right);
    assert_eq!(review(Some(Rule::E2)), RuleReview::Wrong);
    assert_eq!(
        review::rule(&conventions, &Interval::of_bits(&[0, 1, 0]), Some(Rule::E3)),
        RuleReview::NotFirst
    );
    assert!(matches!(review(None), RuleReview::Convention(it) if it.boundary == Boundary::StrictHigh));
}

#[test]
fn slips_with_pending_bits_are_told_apart() {
    use BitsReview::*;
    let cases: [(&[u8], _); 6] = [
        (&[0, 1, 1], Right),
        (&[0], ForgotPending),
        (&[0, 0, 0], PendingNotComplement),
        (&[1, 1, 0], PendingMisplaced),
        (&[0, 1], PendingMiscounted),
        (&[1, 0, 0], Wrong),
    ];
    for (answer, review) in cases {
        assert_eq!(review::sent_bits(&[0], 2, answer), review);
    }
}

#[test]
fn a_whole_code_is_right_under_some_convention_or_differs_somewhere() {
    let code = |request: &Request, answer| {
        let settings = Settings::from_request(request).unwrap();
        let symbols = settings.spell(request.required_text("text").unwrap()).unwrap();
        review::code(&settings, &symbols, &review::read_bits(answer).unwrap())
    };
    for answer in ["101100", "1 01 100", "0.101100₂", "0,101100", "0b101100", "[1, 0, 1, 1, 0, 0]"] {
        assert_eq!(code(&cba(), answer), CodeReview::Right, "{answer}");
    }
    assert_eq!(code(&cba(), "1010"), CodeReview::ForgotPending { at: 3 });
    assert_eq!(code(&cba(), "10110"), CodeReview::ForgotPending { at: 5 });
    assert_eq!(code(&cba(), "1011"), CodeReview::Differs { at: 4, decodes: true });
    assert_eq!(code(&cba(), "111100"), CodeReview::Differs { at: 1, decodes: false });
    let model = model::value(&[("1", "40"), ("2", "1"), ("3", "9")]);
    let sayood = Request::new("arithmetic").with("model", model).with("text", "1321").with("mode", "integer");
    let found = code(&sayood.with("precision", 8), "1100010010000000");
    assert!(
        matches!(found, CodeReview::Convention(it) if it.ending == Ending::Register && it.precision == 8)
    );
}
