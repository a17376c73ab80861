//! Beside the figure: pseudocode, table, statistics and the introduction.

use std::ops::Range;

use bitlens_lessons::kit::{Frame, Panel, Run, Text};
use yew::prelude::*;

use super::command::{Controls, Tab};
use super::{Command, Session, wording};
use crate::shell::Ui;
use crate::widgets::{With, element, truth};

/// The table shows the latest rows, so that a step costs the same in any text.
const MAX_ROWS: usize = 24;

pub fn view(ui: &Ui, session: &Session, run: &dyn Run, frame: &Frame) -> Html {
    let tabs = [
        (Tab::Algorithm, wording::algorithm()),
        (Tab::Table, wording::table()),
        (Tab::Statistics, wording::statistics()),
        (Tab::HowItWorks, wording::how_it_works()),
    ];
    let chosen = session.controls.tab;
    let switch = |(tab, name): &(Tab, Text)| {
        ui.switch(name, *tab == chosen, Command::Controls(Controls { tab: *tab, ..session.controls }))
    };
    let (class, content) = match chosen {
        Tab::Algorithm => ("pane", algorithm(ui, run, frame, session.lesson.panel())),
        Tab::Table => ("pane follows", steps_so_far(ui, run, session.step)),
        Tab::Statistics => ("pane", statistics(ui, run, session.step)),
        Tab::HowItWorks => {
            ("pane prose", session.lesson.how_it_works().iter().map(|it| ui.text("p", "", it)).collect())
        }
    };
    let pane = element("section", class, [content])
        .with("tabindex", "0")
        .with("aria-label", ui.plain(&tabs[chosen as usize].1));
    element("div", "panel", [ui.group("tabs", &wording::panel(), tabs.iter().map(switch).collect()), pane])
}

fn algorithm(ui: &Ui, run: &dyn Run, frame: &Frame, panel: Panel) -> Html {
    let lines = run.pseudocode();
    let line = |(index, line)| ui.text("li", "", line).with("aria-current", truth(frame.line == Some(index)));
    let workings = (panel == Panel::Beside && !frame.workings.is_empty()).then(|| {
        let lines = frame.workings.iter().map(|line| ui.text("p", "", line));
        element("div", "workings", std::iter::once(ui.text("h2", "", &wording::this_step())).chain(lines))
    });
    let columns = lines.iter().map(|line| line.plain(ui.language).chars().count()).max().unwrap_or(0);
    let pseudocode = element("ol", "pseudocode", lines.iter().enumerate().map(line));
    [pseudocode.with("style", format!("--columns:{columns}")), workings.unwrap_or_default()]
        .into_iter()
        .collect()
}

fn statistics(ui: &Ui, run: &dyn Run, step: usize) -> Html {
    let figure = |(name, value): (Text, Text)| {
        element("div", "", [ui.text("dt", "", &name), ui.text("dd", "", &value)])
    };
    element("dl", "statistics", run.statistics(step).into_iter().map(figure))
}

fn steps_so_far(ui: &Ui, run: &dyn Run, step: usize) -> Html {
    let end = run.rows_by(step);
    let start = end.saturating_sub(MAX_ROWS);
    let earlier = start.checked_sub(1).map(|row| {
        ui.button("quiet", &wording::earlier_rows(Text::count(start as u64)), Command::Go(run.row_step(row)))
    });
    let hint = (end == 0).then(|| ui.text("p", "help", &wording::no_rows_yet()));
    element(
        "div",
        "",
        [earlier.unwrap_or_default(), table(ui, run, start..end, true), hint.unwrap_or_default()],
    )
}

/// Some rows of a run's table. In a live one, a row goes to its step.
pub fn table(ui: &Ui, run: &dyn Run, rows: Range<usize>, is_live: bool) -> Html {
    let row = |row: usize| {
        let mut cells: Vec<Html> = run.row(row).iter().map(|cell| ui.say(cell)).collect();
        let go = Command::Go(run.row_step(row));
        if let Some(first) = cells.first_mut().filter(|_| is_live) {
            // The row takes the click; the button is how the keyboard makes one.
            let name = ui.text("span", "unseen", &(wording::go_to_step(run.row_step(row)) + ": "));
            *first = element("button", "", [name, first.clone()]).with("type", "button");
        }
        let cells = cells.into_iter().map(|cell| element("td", "", [cell]));
        html! { <tr key={row} onclick={is_live.then(|| ui.on_click(go.into()))}>{for cells}</tr> }
    };
    let headings = element("tr", "", run.columns().iter().map(|heading| ui.text("th", "", heading)));
    let class = if is_live { "steps live" } else { "steps" };
    element("table", class, [element("thead", "", [headings]), element("tbody", "", rows.map(row))])
}
