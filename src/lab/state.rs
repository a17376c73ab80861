//! All that the lab holds, and what each command does to it.

use bitlens_lab::job::{MAX_BYTES, MAX_COMPRESSED_BYTES};
use bitlens_lab::test_set::{self, MOST_PER_KIND};
use bitlens_lessons::MENU;
use bitlens_lessons::kit::Text;
use web_sys::File;

use super::errand::{Errand, compressed_stem};
use super::experiment::{Experiment, Source};
use super::metric::Metric;
use super::queue::Queue;
use super::wording;

const MOST_FILES: usize = 1000;
/// As many as every lesson takes.
const LONGEST_STRETCH: u32 = 500;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tab {
    Codecs,
    Window,
    Saving,
    Statistics,
}

/// A field that takes a whole number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Field {
    PerKind,
    Seed,
    Start,
    Length,
}

#[derive(Clone)]
pub enum Command {
    Add(Vec<File>),
    Generate,
    Remove(u32),
    RemoveAll,
    Run,
    Cancel,
    KeepHeaders(bool),
    Choose(Vec<usize>, bool),
    MeasureAnyway(u32),
    Errand(u32, Errand),
    OpenInLesson(u32),
    Select(Option<u32>),
    Tab(Tab),
    Metric(Metric),
    Statistic(Metric),
    Plot(usize),
    Lesson(usize),
    Type(Field, String),
    Dismiss,
}

pub struct State {
    pub experiment: Experiment,
    pub queue: Queue,
    /// The file on show, or with `None` all of them.
    pub selected: Option<u32>,
    pub tab: Tab,
    /// What the bars show.
    pub metric: Metric,
    /// What the statistics are about.
    pub statistic: Metric,
    /// The contender in the scatter plots.
    pub plotted: usize,
    /// The place in the menu of the lesson that opens a stretch.
    pub lesson: usize,
    /// What each [`Field`] holds.
    pub typed: [String; 4],
    pub notices: Vec<Text>,
}

impl State {
    pub fn new() -> Self {
        let experiment = Experiment::new();
        let mut state = Self {
            plotted: experiment.contenders.iter().position(|contender| contender.name == "gzip").unwrap_or(0),
            experiment,
            queue: Queue::default(),
            selected: None,
            tab: Tab::Codecs,
            metric: Metric::Size,
            statistic: Metric::Saving,
            lesson: 0,
            typed: ["5", "1", "0", "200"].map(String::from),
            notices: Vec::new(),
        };
        state.generate();
        state
    }

    /// What a field holds, or what is wrong with it.
    pub fn number(&self, field: Field) -> Result<u32, Text> {
        let size =
            self.selected.and_then(|id| self.experiment.entry(id)?.facts()).map_or(0, |facts| facts.bytes);
        let (least, most) = match field {
            Field::PerKind => (1, MOST_PER_KIND),
            Field::Seed => (0, u32::MAX),
            Field::Start => (0, size.saturating_sub(1) as u32),
            Field::Length => (1, LONGEST_STRETCH),
        };
        let number = self.typed[field as usize].trim().parse().ok();
        number
            .filter(|number| (least..=most).contains(number))
            .ok_or_else(|| wording::whole_number(least, most))
    }

    pub fn apply(&mut self, command: Command) {
        match command {
            Command::Add(files) => self.add(files),
            Command::Generate => self.generate(),
            Command::Remove(id) => self.experiment.entries.retain(|entry| entry.id != id),
            Command::RemoveAll => self.experiment.entries.clear(),
            Command::Run => {
                self.notices.clear();
                self.experiment.prepare_run();
                self.queue.measure();
            }
            Command::Cancel => self.queue = Queue::default(),
            Command::KeepHeaders(keep) => {
                let has_begun = self.experiment.progress().0 > 0;
                self.queue.interrupt();
                self.experiment.keep_headers(keep);
                self.queue.is_measuring |= has_begun;
            }
            Command::Choose(contenders, is_chosen) => {
                contenders.into_iter().for_each(|index| self.experiment.is_chosen[index] = is_chosen);
            }
            Command::MeasureAnyway(id) => {
                self.experiment.entry_mut(id).into_iter().for_each(|entry| entry.measure_anyway = true);
                self.queue.measure();
            }
            Command::Errand(id, errand) => self.queue.ask(id, errand),
            Command::OpenInLesson(id) => {
                if let (Ok(start), Ok(length), Some(listing)) =
                    (self.number(Field::Start), self.number(Field::Length), MENU.get(self.lesson))
                {
                    self.queue.ask(id, Errand::OpenInLesson { lesson: listing.id, start, length });
                }
            }
            Command::Select(id) => self.select(id),
            Command::Tab(tab) => self.tab = tab,
            Command::Metric(metric) => self.metric = metric,
            Command::Statistic(metric) => self.statistic = metric,
            Command::Plot(contender) => self.plotted = contender,
            Command::Lesson(lesson) => self.lesson = lesson,
            Command::Type(field, typed) => self.typed[field as usize] = typed,
            Command::Dismiss => self.notices.clear(),
        }
        self.let_go_of_removed_files();
    }

    /// Keeps the latest few, without repeats: a file that cannot be read fails under every codec.
    pub fn tell(&mut self, notice: Text) {
        const MOST_NOTICES: usize = 5;
        self.notices.retain(|earlier| *earlier != notice);
        self.notices.push(notice);
        self.notices.drain(..self.notices.len().saturating_sub(MOST_NOTICES));
    }

    fn let_go_of_removed_files(&mut self) {
        let is_gone = |id| self.experiment.entry(id).is_none();
        self.selected.take_if(|&mut id| is_gone(id));
        if self.queue.current.is_some_and(|(id, _)| is_gone(id)) {
            self.queue.interrupt();
        }
    }

    fn select(&mut self, id: Option<u32>) {
        self.selected = id;
        self.typed[Field::Start as usize] = "0".into();
        // The other tabs are about the whole set.
        if id.is_some() && self.tab != Tab::Window {
            self.tab = Tab::Codecs;
        }
    }

    fn generate(&mut self) {
        let (Ok(per_kind), Ok(seed)) = (self.number(Field::PerKind), self.number(Field::Seed)) else {
            return;
        };
        self.experiment.remove_generated();
        for sample in test_set::samples(seed, per_kind) {
            self.experiment.add(sample.name(), Source::Generated(sample));
        }
    }

    /// A test set that was never run gives way to the user's own files.
    fn add(&mut self, files: Vec<File>) {
        self.notices.clear();
        let mut added = Vec::new();
        for file in files {
            let limit =
                if compressed_stem(&file.name()).is_some() { MAX_COMPRESSED_BYTES } else { MAX_BYTES };
            if file.size() > limit as f64 {
                self.tell(wording::about_file(Text::user(&file.name()), wording::too_large(limit >> 20)));
            } else if self.experiment.entries.len() >= MOST_FILES {
                self.tell(wording::too_many_files(MOST_FILES));
            } else {
                added.push(self.experiment.add(file.name(), Source::Picked(file)));
            }
        }
        let Some(&first) = added.first() else { return };
        let mut generated = self.experiment.entries.iter().filter(|entry| entry.is_generated());
        if generated.all(|entry| entry.results.iter().all(Option::is_none)) {
            self.experiment.remove_generated();
        }
        self.select((added.len() == 1).then_some(first));
        self.queue.measure();
    }
}
