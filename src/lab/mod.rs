//! The page that compares codecs on files. A worker does the work, so the page never waits.

mod charts;
mod errand;
mod experiment;
mod metric;
mod queue;
mod state;
mod view;
mod wording;
mod worker;

use std::cell::RefCell;

use bitlens_lab::job::Outcome;
use bitlens_lab::report;
use bitlens_lessons::export::csv_cell;
use bitlens_lessons::kit::Language;
use gloo_events::{EventListener, EventListenerOptions};
use gloo_timers::callback::Timeout;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::spawn_local;
use web_sys::{DragEvent, File, FileList};
use yew::prelude::*;

use crate::browser::{files, window};
use charts::Chart;
use state::{Command, State};

/// Results can come a hundred a second, and drawing each would take the processor from the worker.
const REDRAW_MS: u32 = 200;

thread_local! {
    /// Files and results wait here while the user is away in a lesson.
    static PARKED: RefCell<Option<State>> = const { RefCell::new(None) };
}

/// The lab, for [`Pages`](crate::Pages).
pub fn page(language: Language) -> Html {
    html! { <Lab {language} /> }
}

#[derive(PartialEq, Properties)]
struct Props {
    language: Language,
}

#[derive(Clone)]
pub(crate) enum Message {
    Command(Command),
    Outcome(Outcome),
    Redraw,
    /// Whether files are being dragged over the page.
    Hover(bool),
    SaveCsv,
    SaveChart(Chart),
    NotSaved,
}

impl From<Command> for Message {
    fn from(command: Command) -> Self {
        Self::Command(command)
    }
}

struct Lab {
    state: State,
    is_hovered: bool,
    redraw: Option<Timeout>,
    _listeners: [EventListener; 4],
}

impl Component for Lab {
    type Message = Message;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        context.link().send_message(Message::Redraw);
        let on = |name: &'static str, handle: fn(&Event) -> Option<Message>| {
            let send = context.link().batch_callback(move |event| handle(&event));
            let options = EventListenerOptions::enable_prevent_default();
            EventListener::new_with_options(&window(), name, options, move |event| send.emit(event.clone()))
        };
        let _listeners = [
            on("resize", |_| Some(Message::Redraw)),
            on("dragover", |event| claim_files(event).map(|_| Message::Hover(true))),
            on("dragleave", |_| Some(Message::Hover(false))),
            on("drop", |event| claim_files(event).map(|files| Command::Add(files).into())),
        ];
        Self { state: PARKED.take().unwrap_or_else(State::new), is_hovered: false, redraw: None, _listeners }
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let (link, state, language) = (context.link().clone(), &mut self.state, context.props().language);
        let report = link.callback(Message::Outcome);
        let is_outcome = matches!(message, Message::Outcome(_));
        match message {
            Message::Command(command) => {
                self.is_hovered = false;
                state.apply(command);
            }
            Message::Outcome(outcome) => {
                state
                    .queue
                    .finish(&mut state.experiment, outcome)
                    .into_iter()
                    .for_each(|notice| state.tell(notice));
                self.redraw.get_or_insert_with(|| {
                    Timeout::new(REDRAW_MS, move || link.send_message(Message::Redraw))
                });
            }
            Message::Redraw => self.redraw = None,
            Message::Hover(is_hovered) => {
                return std::mem::replace(&mut self.is_hovered, is_hovered) != is_hovered;
            }
            Message::SaveCsv => {
                let csv =
                    report::csv(&state.experiment.records(), language == Language::Portuguese, csv_cell);
                // The byte-order mark tells spreadsheets that the names are UTF-8.
                let blob = files::blob(&format!("\u{feff}{csv}").into(), "text/csv");
                if blob.and_then(|blob| files::save("bitlens-lab.csv", &blob)).is_err() {
                    link.send_message(Message::NotSaved);
                }
            }
            Message::SaveChart(chart) => spawn_local(async move {
                let svg = files::svg_of(&chart.canvas, &chart.title).await;
                if svg.and_then(|svg| files::save(&format!("bitlens-{}.svg", chart.name), &svg)).is_err() {
                    link.send_message(Message::NotSaved);
                }
            }),
            Message::NotSaved => state.tell(wording::not_saved()),
        }
        state.queue.advance(&state.experiment, &report);
        !is_outcome
    }

    fn view(&self, context: &Context<Self>) -> Html {
        view::page(
            &self.state,
            context.props().language,
            context.link().callback(|message| message),
            self.is_hovered,
        )
    }

    fn destroy(&mut self, _: &Context<Self>) {
        self.state.apply(Command::Cancel);
        PARKED.set(Some(std::mem::replace(&mut self.state, State::new())));
    }
}

/// Takes over a drag of files, or the browser would leave the page to show them.
fn claim_files(event: &Event) -> Option<Vec<File>> {
    let transfer = event.dyn_ref::<DragEvent>()?.data_transfer()?;
    transfer.types().includes(&"Files".into(), 0).then(|| {
        event.prevent_default();
        listed(transfer.files())
    })
}

fn listed(files: Option<FileList>) -> Vec<File> {
    files.iter().flat_map(|files| (0..files.length()).filter_map(|index| files.get(index))).collect()
}
