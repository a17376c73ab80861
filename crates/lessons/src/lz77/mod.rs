//! LZ77: a window slides along the text, and each token points back into it.

mod examples;
mod wording;

use bitlens_codec::lz77;

use crate::kit::{
    Difficulty, Example, Exercise, Field, Input, Lesson, Panel, Patch, Problem, Rand32, Run, Text,
};
use crate::sliding::wording::labels;
use crate::sliding::{self, Codec};
pub use wording::{tagline, title};

const CODEC: Codec = Codec { name: title, coder: lz77::coder, conventions: lz77::conventions };

pub struct Page;

impl Lesson for Page {
    fn how_it_works(&self) -> Vec<Text> {
        vec![wording::idea(), wording::window(), wording::token(), wording::decoding(), wording::cost()]
    }

    fn examples(&self) -> Vec<Example> {
        examples::all()
    }

    fn fields(&self, input: &Input) -> Vec<Field> {
        let pointer = sliding::choice("pointer", labels::pointer()).help(labels::pointer_help());
        sliding::fields(input, vec![pointer, sliding::choice("max_match", labels::max_match())])
    }

    fn presets(&self) -> Vec<Patch> {
        let preset = |(label, preset): (Text, lz77::Preset)| {
            preset.into_iter().fold(Patch::new(label), |patch, (key, value)| patch.with(key, value))
        };
        let presets = [
            (wording::ziv_lempel_and_komm(), lz77::ZIV_LEMPEL),
            (wording::sayood(), lz77::SAYOOD),
            (wording::salomon(), lz77::SALOMON),
            (wording::full_lookahead(), lz77::FULL_LOOKAHEAD),
        ];
        presets.map(preset).into()
    }

    fn summary(&self, input: &Input) -> Text {
        sliding::summary(input, "pointer")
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
        sliding::exercise(CODEC, Input::new("lz77", ""), random, difficulty)
    }
}
