//! The files, and what is to be done with them.

use bitlens_lessons::kit::Text;
use bitlens_lessons::text;
use yew::Html;

use super::View;
use crate::lab::experiment::Entry;
use crate::lab::state::{Command, Field};
use crate::lab::{metric, wording};
use crate::widgets::{With, element, truth};

pub fn view(view: &View<'_>) -> Html {
    let keeps = view.state.experiment.keeps_headers();
    let headers = view.checkbox(&wording::keep_headers(), keeps, Command::KeepHeaders(!keeps));
    element("div", "lab-side", [files(view), test_set(view), codecs(view), headers])
}

fn files(view: &View<'_>) -> Html {
    let entries = &view.state.experiment.entries;
    let row = |id: Option<u32>, name: Text, about: Text| {
        let content =
            [view.text("span", "name", &name), view.text("span", "about", &about)].into_iter().collect();
        view.button_with("", content, Command::Select(id).into())
            .with("aria-pressed", truth(view.state.selected == id))
    };
    let bytes = entries.iter().filter_map(Entry::facts).map(|facts| facts.bytes).sum();
    let all = row(None, wording::all_files(entries.len()), metric::bytes(bytes));
    let each = entries.iter().map(|entry| {
        let about = match &entry.inspection {
            Some(Ok(facts)) => metric::bytes(facts.bytes),
            Some(Err(_)) => wording::failed(),
            None => "…".into(),
        };
        row(Some(entry.id), Text::user(&entry.name), about)
    });
    let list = element("div", "lab-files", std::iter::once(all).chain(each));
    let heading = [
        view.text("h2", "", &wording::file_list()),
        view.button("quiet", &wording::remove_all(), Command::RemoveAll),
    ];
    element("section", "", [element("div", "lab-heading", heading), list])
}

fn test_set(view: &View<'_>) -> Html {
    let fields =
        vec![view.number(&wording::per_kind(), Field::PerKind), view.number(&wording::seed(), Field::Seed)];
    let form = view.form(fields, &wording::generate(), Command::Generate);
    view.fold(&wording::test_set(), [view.text("p", "help", &wording::about_test_set()), form])
}

fn codecs(view: &View<'_>) -> Html {
    let experiment = &view.state.experiment;
    let tick = |label: &Text, contenders: Vec<usize>| {
        let is_chosen = contenders.iter().all(|&index| experiment.is_chosen[index]);
        view.checkbox(label, is_chosen, Command::Choose(contenders, !is_chosen))
    };
    let all = tick(&wording::all_codecs().bold(), (0..experiment.contenders.len()).collect());
    let each =
        experiment.codecs().map(|index| tick(&experiment.contenders[index].name.clone().into(), vec![index]));
    let windows = tick(&wording::six_windows(), experiment.windows().collect());
    let summary = text![wording::codecs(), " (", experiment.chosen(experiment.codecs()).len(), ")"];
    view.fold(&summary, std::iter::once(all).chain(each).chain([windows]))
}
