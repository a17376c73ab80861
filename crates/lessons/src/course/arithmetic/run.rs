use bitlens_codec::arithmetic::Cell;

use super::problems::problem;
use super::recording::{Recording, Stage};
use super::{figure, wording};
use crate::kit::{Canvas, Change, Frame, Problem, Question, Run, Text, Verdict, words};

/// The places to which a line can be dragged within one column: a prime, so that a tag's bits
/// do not end in a long run of zeros.
const DRAG_STOPS: u128 = 1021;
const DRAG_BITS: u64 = 11;
/// In a longer run a drag keeps the step, so that the dragged column stays in view.
const SHORT_RUN: usize = 14;

impl Run for Recording {
    fn steps(&self) -> usize {
        self.last_step() + 1
    }

    fn is_milestone(&self, step: usize) -> bool {
        match self.stage(step + 1) {
            Stage::Narrow(_) => self.tally(step).symbols > 0,
            Stage::Halve(bits) => bits.len() == 1,
            Stage::Close(..) | Stage::Done | Stage::Failed(_) => true,
            _ => false,
        }
    }

    fn pseudocode(&self) -> Vec<Text> {
        self.code_lines()
    }

    fn frame(&self, step: usize) -> Frame {
        Frame { narration: self.narration(step), line: self.lit_line(step), workings: self.workings(step) }
    }

    fn draw(&self, step: usize, canvas: &mut Canvas) {
        figure::draw(self, step, canvas);
    }

    fn columns(&self) -> Vec<Text> {
        self.headings()
    }

    fn rows(&self) -> usize {
        self.last_step() - usize::from(self.is_decoding)
    }

    /// The decoder's first row is its first tag.
    fn row_step(&self, row: usize) -> usize {
        row + usize::from(self.is_decoding)
    }

    fn row(&self, row: usize) -> Vec<Text> {
        self.table_row(self.row_step(row))
    }

    fn full_row(&self, row: usize) -> Vec<Text> {
        self.exact_row(self.row_step(row))
    }

    fn statistics(&self, step: usize) -> Vec<(Text, Text)> {
        self.figures(step)
    }

    fn warnings(&self) -> Vec<Problem> {
        let guess = self.first_guess().map(|first| Problem::new("code", wording::bits_run_out(first + 1)));
        let doubt = Problem::doubt_about(self.settings.model(), &self.input.settings);
        self.failure.iter().map(problem).chain(guess).chain(doubt).collect()
    }

    fn code(&self) -> String {
        self.code.to_string()
    }

    fn result(&self) -> Text {
        match &self.failure {
            Some(error) => problem(error).message,
            None if self.is_decoding => self.excerpt(self.text(), usize::MAX),
            None => Text::from(self.code()).mono() + " (" + words::bits(self.code.len()) + ")",
        }
    }

    /// Flips a bit, and goes to the end, where the damage shows.
    fn poke(&self, index: usize, _step: usize) -> Option<Change> {
        let mut code = self.code.clone();
        code.flip(index);
        let is_mended = self.original.as_ref().is_some_and(|original| original.code == code);
        Some(Change::to(self.input.clone().decoding((!is_mended).then(|| code.to_string())), usize::MAX))
    }

    /// Moves the tag within the column of one step. Zoomed, later columns give finer control.
    fn drag(&self, column: usize, share: f64, step: usize) -> Option<Change> {
        let view = if figure::is_zoomed(self) { self.interval(column) } else { self.settings.start() };
        let start = ((share * DRAG_STOPS as f64) as u128).min(DRAG_STOPS - 1);
        let tag = view.part(Cell { start, end: start + 1, total: DRAG_STOPS }).middle();
        // A decoder that is told the length needs bits for that many symbols, however unlikely.
        let dearest = self.cells(step).iter().map(|cell| cell.information()).fold(0.0, f64::max);
        let for_length =
            if self.settings.eof().is_some() { 0.0 } else { dearest * self.settings.length() as f64 };
        let bits = tag.bits((view.least_bits() + DRAG_BITS).max(for_length.min(8192.0) as u64 + 2));
        let step = if self.last_step() <= SHORT_RUN { usize::MAX } else { step };
        Some(Change::to(self.input.clone().decoding(Some(bits.to_string())), step))
    }

    fn question(&self, step: usize) -> Option<Question> {
        self.ask(step)
    }

    fn grade(&self, step: usize, answer: &str) -> Verdict {
        self.grade_step(step, answer)
    }

    fn check_prompt(&self) -> Text {
        if self.is_decoding { wording::check_text_prompt() } else { wording::check_code_prompt() }
    }

    fn check(&self, work: &str) -> Verdict {
        if self.is_decoding { self.check_text(work) } else { self.check_code(work) }
    }
}
