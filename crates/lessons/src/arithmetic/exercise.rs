//! Exercises with a run of E3, in numbers that can be worked by hand.

use bitlens_codec::arithmetic::{self, Event, Trace};

use super::examples::modelled;
use super::wording::*;
use crate::kit::{Difficulty, Exercise, Input, Rand32, Text};

const SYMBOLS: [&str; 3] = ["a", "b", "c"];
const HAND_PRECISION: i64 = 6;
const MOST_RESCALINGS: usize = 8;

/// Whether two or more pending bits are released by a rule, with no great length of work.
pub fn is_interesting(trace: &Trace) -> bool {
    let releases_a_run = |step: &Event| matches!(step, Event::Rescale { released: 2.., .. });
    let has_run = trace.rescalings.windows(2).any(|pair| pair == [arithmetic::Rule::E3; 2]);
    has_run && trace.steps.iter().any(releases_a_run) && trace.rescalings.len() <= MOST_RESCALINGS
}

fn candidate(random: &mut Rand32, difficulty: Difficulty) -> (Input, Text) {
    let first = random.rand_range(1..6);
    let second = random.rand_range(1..(10 - first).min(7));
    let point = if difficulty == Difficulty::Hard { "" } else { "0." };
    let weights = [first, second, 10 - first - second].map(|tenths| format!("{point}{tenths}"));
    let rows = [0, 1, 2].map(|index| (SYMBOLS[index], weights[index].as_str()));
    let text: String =
        (0..3 + difficulty as usize).map(|_| SYMBOLS[random.rand_range(0..3) as usize]).collect();
    let model =
        Text::join(rows.map(|(symbol, weight)| Text::user(symbol) + " " + Text::decimal(weight)), "; ");
    let input = modelled(&text, &rows);
    if difficulty == Difficulty::Hard {
        (
            input.with("mode", "integer").with("precision", HAND_PRECISION),
            task_registers(model, HAND_PRECISION),
        )
    } else {
        (input, task_fractions(model))
    }
}

pub fn make(random: &mut Rand32, difficulty: Difficulty) -> Exercise {
    let is_decoding = difficulty != Difficulty::Easy && random.rand_range(0..3) == 0;
    // About one candidate in twenty will do.
    loop {
        let (input, model) = candidate(random, difficulty);
        let Some(trace) = arithmetic::trace(&input.request()).ok().filter(is_interesting) else { continue };
        let (request, input) = if is_decoding {
            (
                task_decode(Text::from(trace.digits.to_string()).mono(), input.text().len()),
                input.decoding(None),
            )
        } else {
            (task_encode(Text::user(input.text())), input)
        };
        let closing = if is_decoding { Text::default() } else { Text::from(" ") + task_closing() };
        return Exercise { task: request + " " + model + " " + task_rules() + closing, input };
    }
}
