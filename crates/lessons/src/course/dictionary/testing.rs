//! What the tests of several lessons ask of a run.

use crate::kit::*;

/// The English sentence of every step.
pub fn story(lesson: &dyn Lesson, input: &Input) -> Vec<String> {
    let run = lesson.run(input).unwrap();
    (0..run.steps()).map(|step| run.frame(step).narration.plain(Language::English)).collect()
}

/// The English message of a verdict.
pub fn said(verdict: Verdict) -> String {
    let (Verdict::Right(text)
    | Verdict::Wrong(text, _)
    | Verdict::Convention(text, _)
    | Verdict::Unreadable(text)) = verdict;
    text.plain(Language::English)
}
