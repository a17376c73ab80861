use super::{
    Canvas, Difficulty, Exercise, Field, Input, Patch, Problem, Question, Rand32, Request, Text, Value,
    Verdict, words,
};

#[derive(Clone, Debug, PartialEq)]
pub struct Example {
    pub name: Text,
    /// What it shows, in a sentence.
    pub shows: Text,
    pub input: Input,
}

/// Where the pseudocode stands on a wide screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Panel {
    /// Beside the figure, with room for about 8 lines and 5 of workings.
    Beside,
    /// In the figure's lower right corner, with room for 7 lines and no workings.
    Corner,
}

/// A lesson's settings, examples and exercises. From these the player gives it a form, links,
/// presenting, practice, worksheets and export.
pub trait Lesson: Sync {
    /// A few short paragraphs for someone who has never met the algorithm.
    fn how_it_works(&self) -> Vec<Text>;

    /// The lesson opens on the first.
    fn examples(&self) -> Vec<Example>;

    /// Every setting that a link can hold, always with the same keys and controls.
    fn fields(&self, input: &Input) -> Vec<Field>;

    fn presets(&self) -> Vec<Patch> {
        Vec::new()
    }

    /// The settings in about 40 characters, for their button.
    fn summary(&self, input: &Input) -> Text;

    /// What stands in grey before and after the text in its field: a preload, an end mark.
    fn affixes(&self, _input: &Input) -> (Text, Text) {
        Default::default()
    }

    /// Keeps the other settings in step after the user changed `key`, which may be `"text"`.
    /// Returns a note if the user should know. By default an example's model, preload and
    /// alphabet give way to a new text.
    fn edited(&self, key: &str, before: &Input, after: &mut Input) -> Option<Text> {
        if key == "text" { after.leave_example(before, &self.examples()) } else { None }
    }

    /// The label of the field for [`Input::code`], or `None` if the lesson does not decode.
    fn code_label(&self) -> Option<Text>;

    /// The input for a file that the lesson reads in its own way. Any other is read as text.
    fn open_file(&self, _bytes: &[u8], _input: &Input) -> Option<Result<Input, Problem>> {
        None
    }

    fn panel(&self) -> Panel {
        Panel::Beside
    }

    /// The request whose trace is exported.
    fn request(&self, input: &Input) -> Request {
        input.request()
    }

    /// Runs the coder and records what it did. This happens at every keystroke, so it only
    /// records: wording and drawing wait until a step is asked for.
    fn run(&self, input: &Input) -> Result<Box<dyn Run>, Problem>;

    /// An exercise that is sure to contain the lesson's interesting case. It depends on `random`
    /// alone and is frozen once released, since a worksheet's link holds only the seed.
    fn exercise(&self, random: &mut Rand32, difficulty: Difficulty) -> Exercise;
}

/// The words of one step.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Frame {
    /// One idea with this step's numbers, in up to about 170 characters.
    pub narration: Text,
    /// The lit line of the pseudocode.
    pub line: Option<usize>,
    /// This step's formulas, in monospaced lines of up to 30 characters.
    pub workings: Vec<Text>,
}

/// What a click or a drag in the figure leads to.
#[derive(Clone, Debug, PartialEq)]
pub struct Change {
    /// Another lesson to open, by its id.
    pub lesson: Option<&'static str>,
    pub input: Input,
    /// A step past the last means the last.
    pub step: usize,
}

impl Change {
    pub fn to(input: Input, step: usize) -> Self {
        Self { lesson: None, input, step }
    }
}

/// A recorded run. Whatever takes a step is a pure function of it, is only asked about steps
/// that exist, and costs about the same however long the text is.
pub trait Run {
    /// At least 1: step 0 shows the start.
    fn steps(&self) -> usize;

    /// Whether the step completes a token or a symbol. The coarse stride stops at these.
    fn is_milestone(&self, step: usize) -> bool;

    /// Lines of up to 38 characters, indented with spaces.
    fn pseudocode(&self) -> Vec<Text>;

    fn frame(&self, step: usize) -> Frame;

    fn draw(&self, step: usize, canvas: &mut Canvas);

    /// The headings of the table, which has about 50 characters of width.
    fn columns(&self) -> Vec<Text>;

    fn rows(&self) -> usize;

    /// The step at which a row appears, and to which a click on it goes. It never falls.
    fn row_step(&self, row: usize) -> usize;

    fn row(&self, row: usize) -> Vec<Text>;

    /// A row for a file, where nothing need be cut short to fit.
    fn full_row(&self, row: usize) -> Vec<Text> {
        self.row(row)
    }

    /// Named figures so far, and exact values that the figure had to cut short.
    fn statistics(&self, step: usize) -> Vec<(Text, Text)>;

    /// Warnings about a run that could be made all the same, such as digits that stop early.
    fn warnings(&self) -> Vec<Problem> {
        Vec::new()
    }

    /// The digits that the encoder wrote or the decoder was given, as they could be typed.
    fn code(&self) -> String;

    /// The whole outcome, for a worksheet's key.
    fn result(&self) -> Text;

    fn poke(&self, _id: usize, _step: usize) -> Option<Change> {
        None
    }

    /// `share` runs from 0 at the left or bottom of the dragged rectangle to 1.
    fn drag(&self, _id: usize, _share: f64, _step: usize) -> Option<Change> {
        None
    }

    /// What to predict while `step` is shown. Most steps have no question.
    fn question(&self, step: usize) -> Option<Question>;

    /// Grades an answer to the question at `step`.
    fn grade(&self, step: usize, answer: &str) -> Verdict;

    /// What [`Run::check`] takes, in a sentence.
    fn check_prompt(&self) -> Text;

    /// Grades a whole piece of work.
    fn check(&self, work: &str) -> Verdict;
}

impl dyn Run + '_ {
    /// How many rows have appeared by `step`.
    pub fn rows_by(&self, step: usize) -> usize {
        let (mut low, mut high) = (0, self.rows());
        while low < high {
            let middle = low.midpoint(high);
            if self.row_step(middle) <= step { low = middle + 1 } else { high = middle }
        }
        low
    }
}

impl Input {
    /// Takes what only an example brought out of the way of a new text: its preload and alphabet
    /// at once, and its model as soon as that lacks a symbol.
    pub fn leave_example(&mut self, before: &Input, examples: &[Example]) -> Option<Text> {
        let shares = |example: &Example, key: &str| {
            before.settings.get(key).is_some() && example.input.settings.get(key) == before.settings.get(key)
        };
        for key in ["preload", "symbols"] {
            if examples.iter().any(|example| example.input.text() == before.text() && shares(example, key)) {
                self.settings.remove(key);
            }
        }
        let model = bitlens_codec::model::Model::from_request(&before.settings).ok()?;
        let lacks = |character| model.alphabet().index_of(character).is_none();
        let is_outgrown = examples.iter().any(|example| shares(example, "model"))
            && bitlens_codec::alphabet::characters(self.text()).any(lacks);
        is_outgrown.then(|| {
            self.settings.set("model", Value::Null);
            words::counted_instead()
        })
    }
}
