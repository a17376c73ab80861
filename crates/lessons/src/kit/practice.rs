use super::{Input, Patch, Text};

/// What the student is asked to predict. The figure that goes with it must not give it away.
#[derive(Clone, Debug, PartialEq)]
pub struct Question {
    pub prompt: Text,
    /// The form of an answer, such as `⟨p, ℓ, x⟩`.
    pub hint: Text,
    /// If there are any, the answer is picked: each is the string to grade, with its label.
    pub choices: Vec<(String, Text)>,
    /// A right answer, as it could be typed.
    pub answer: String,
    /// The later step that shows the answer.
    pub reveal: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Verdict {
    Right(Text),
    /// With the diagnosis and, for a whole piece of work, the first step that differs.
    Wrong(Text, Option<usize>),
    /// Right under another convention, with the offer to switch to it.
    Convention(Text, Patch),
    /// Not in a form that can be graded.
    Unreadable(Text),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Difficulty {
    Easy,
    Medium,
    Hard,
}

/// One exercise of a worksheet. Its key is the table and the result of its run.
#[derive(Clone, Debug, PartialEq)]
pub struct Exercise {
    /// All that the student needs, conventions included.
    pub task: Text,
    pub input: Input,
}
