//! LZSS: LZ77's window, with a flag that lets a match be sent only where it pays.

mod examples;
mod wording;

use bitlens_codec::lzss;

use crate::kit::{
    Control, Difficulty, Example, Exercise, Field, Input, Lesson, Panel, Patch, Problem, Rand32, Run, Text,
    Value,
};
use crate::sliding::wording::labels;
use crate::sliding::{self, Codec};
pub use wording::{tagline, title};

const CODEC: Codec = Codec { name: title, coder: lzss::coder, conventions: lzss::conventions };

pub struct Page;

impl Lesson for Page {
    fn how_it_works(&self) -> Vec<Text> {
        vec![wording::idea(), wording::flag(), wording::break_even(), wording::layouts()]
    }

    fn examples(&self) -> Vec<Example> {
        examples::all()
    }

    fn fields(&self, input: &Input) -> Vec<Field> {
        let coder = lzss::coder(&input.request().with("min_match", Value::Null));
        let break_even = coder.map_or("?".into(), |coder| Text::from(coder.break_even()));
        let min_match = Field::new("min_match", labels::min_match(), Control::Number);
        let own = vec![
            sliding::choice("layout", labels::layout()),
            min_match.help(labels::min_match_help(break_even)),
        ];
        sliding::fields(input, own)
    }

    fn presets(&self) -> Vec<Patch> {
        let preset = |label, layout, fill, min_match: Value| {
            Patch::new(label)
                .with("layout", layout)
                .with("fill", fill)
                .with("min_match", min_match)
                .with("tie", "nearest")
        };
        vec![
            preset(wording::komm(), "pairs", "zeros", Value::Null),
            preset(wording::cover_thomas(), "pairs", "empty", 1.into()),
            preset(wording::usual_triples(), "triples", "empty", Value::Null)
                .with("search", 4096)
                .with("lookahead", 63),
        ]
    }

    fn summary(&self, input: &Input) -> Text {
        sliding::summary(input, "layout")
    }

    fn affixes(&self, input: &Input) -> (Text, Text) {
        sliding::affixes(input)
    }

    fn edited(&self, key: &str, before: &Input, after: &mut Input) -> Option<Text> {
        sliding::edited(key, before, after, &self.examples())
    }

    fn code_label(&self) -> Option<Text> {
        Some(labels::code())
    }

    fn panel(&self) -> Panel {
        Panel::Corner
    }

    fn run(&self, input: &Input) -> Result<Box<dyn Run>, Problem> {
        sliding::run(CODEC, input)
    }

    fn exercise(&self, random: &mut Rand32, difficulty: Difficulty) -> Exercise {
        sliding::exercise(CODEC, Input::new("lzss", ""), random, difficulty)
    }
}
