//! The lab's page: a bar that runs it, the files and settings at the side, and the results.

mod controls;
mod file_card;
mod results;
mod sidebar;
mod statistics;

use bitlens_lessons::kit::{Language, Text};
use bitlens_lessons::text;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::queue::Task;
use super::state::{Command, State};
use super::{Message, listed, wording};
use crate::shell::Ui;
use crate::widgets::{Icon, With, element};
use controls::View;

pub(super) fn page(state: &State, language: Language, send: Callback<Message>, is_hovered: bool) -> Html {
    let view = &View { state, ui: Ui { language, open_menu: None, send } };
    let parts = [
        view.text("h1", "unseen", &wording::title()),
        element("div", "lab-bar", [picker(view), progress(view), actions(view)]),
        notices(view),
        element("div", "lab-body", [sidebar::view(view), results::view(view)]),
    ];
    element("main", if is_hovered { "lab hovered" } else { "lab" }, parts)
}

fn picker(view: &View<'_>) -> Html {
    let onchange = view.send.reform(|event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        let files = listed(input.files());
        // Or picking the same file again would raise no event.
        input.set_value("");
        Command::Add(files).into()
    });
    html! {
        <label class="drop">
            <input type="file" multiple=true {onchange} />
            {Icon::Open.view()}
            <span>{view.say(&wording::drop_files())}</span>
        </label>
    }
}

fn progress(view: &View<'_>) -> Html {
    let State { experiment, queue, .. } = view.state;
    let (done, all) = experiment.progress();
    let doing = queue.current.filter(|_| queue.is_working()).and_then(|(id, task)| {
        let name = Text::user(&experiment.entry(id)?.name);
        Some(match task {
            Task::Measure(contender) => text![name, " · ", experiment.contenders[contender].name.clone()],
            Task::Inspect | Task::Errand(_) => name,
        })
    });
    // Screen readers hear when a run starts and ends, and not of each result.
    let status = match (queue.is_working(), done) {
        (true, _) => wording::working(),
        (false, 0) => wording::to_do(all),
        (false, _) if done < all => wording::stopped(done, all),
        (false, _) => wording::finished(all),
    };
    let detail = doing.map(|doing| view.text("span", "muted", &text![" ", done, " / ", all, " · ", doing]));
    let line =
        element("p", "", [view.text("span", "", &status).with("role", "status"), detail.unwrap_or_default()]);
    let bar = element("progress", "", []).with("max", all.max(1).to_string()).with("value", done.to_string());
    element("div", "lab-progress", [line, bar.with("aria-label", wording::progress().plain(view.language))])
}

fn actions(view: &View<'_>) -> Html {
    let (done, all) = view.state.experiment.progress();
    // One button, so that it keeps the focus as it changes.
    let run = match done {
        _ if view.state.queue.is_working() => {
            view.button("primary play", &wording::cancel(), Command::Cancel)
        }
        0 => view.button("primary play", &wording::run(), Command::Run),
        _ if done < all => view.button("primary play", &wording::resume(), Command::Run),
        _ => view.button("primary play", &wording::run_again(), Command::Run),
    };
    let csv = view.button("", &wording::save_csv(), Message::SaveCsv);
    element("div", "lab-actions", [run, if done == 0 { csv.with("disabled", "") } else { csv }])
}

fn notices(view: &View<'_>) -> Html {
    let notices = &view.state.notices;
    let shown = (!notices.is_empty()).then(|| {
        let lines = element("div", "", notices.iter().map(|notice| view.text("p", "", notice)));
        let dismiss = view.icon_button(Icon::Close, &wording::dismiss(), Command::Dismiss);
        element("div", "notice", [lines, dismiss])
    });
    element("div", "lab-notices", shown).with("role", "alert")
}
