//! The table of symbols and weights. Editing a counted model makes it the user's own.

use std::rc::Rc;

use bitlens_codec::model;
use bitlens_lessons::kit::{Text, Value, visible, words};
use yew::prelude::*;

use super::{Command, Session, wording};
use crate::shell::{Action, Ui, verbatim};
use crate::widgets::{Icon, With, element};

/// Nobody edits more rows by hand; the others stay in the model.
const MAX_ROWS: usize = 128;

type Rows = Vec<(String, String)>;

fn changed(rows: &Rows, change: &dyn Fn(&mut Rows)) -> Action {
    let mut rows = rows.clone();
    change(&mut rows);
    Command::Set("model", if rows.is_empty() { Value::Null } else { model::value(&rows) }).into()
}

pub fn view(ui: &Ui, session: &Session) -> Html {
    let own = model::rows(&session.input.settings).ok().flatten();
    let is_own = own.is_some();
    let rows = Rc::new(own.or_else(|| model::counted_rows(session.input.text()).ok()).unwrap_or_default());
    let headings =
        [wording::symbol(), wording::weight(), wording::order()].map(|heading| ui.text("th", "", &heading));
    let body = (0..rows.len().min(MAX_ROWS)).map(|index| row(ui, &rows, index));
    let table = element(
        "table",
        "model",
        [element("thead", "", [element("tr", "", headings)]), element("tbody", "", body)],
    );

    let about = match rows.len().saturating_sub(MAX_ROWS) {
        0 if is_own => wording::own_model(),
        0 => wording::counted_model(),
        more => wording::more_rows(more),
    };
    let add = ui.button(
        "",
        &wording::add_symbol(),
        changed(&rows, &|rows| rows.push((unused_symbol(rows), "1".into()))),
    );
    let count = ui.switch(&words::count_from_text(), !is_own, Command::Set("model", Value::Null));
    let side =
        [ui.text("p", "help", &about), element("div", "presets", [count, add]), paste_box(ui, session)];
    element("div", "model-editor", [element("div", "rows", [table]), element("div", "side", side)])
}

fn unused_symbol(rows: &Rows) -> String {
    let mut letters = ('a'..='z').chain('A'..='Z').chain('0'..='9').map(String::from);
    letters.find(|letter| rows.iter().all(|(symbol, _)| symbol != letter)).unwrap_or_default()
}

fn row(ui: &Ui, rows: &Rc<Rows>, index: usize) -> Html {
    let (symbol, weight) = &rows[index];
    let name = Text::user(symbol);

    // The field shows a space or a line end by its mark, which stands for it again on the way back.
    let (all, mark) = (rows.clone(), visible(symbol));
    let on_symbol = ui.on_input(move |typed| {
        changed(&all, &|rows| rows[index].0 = typed.replace(&visible(&all[index].0), &all[index].0))
    });
    let all = rows.clone();
    let on_weight = ui.on_input(move |typed| changed(&all, &|rows| rows[index].1.clone_from(&typed)));

    let button = |icon: Icon, name: Text, change: fn(&mut Rows, usize)| {
        let all = rows.clone();
        let onclick = ui.send.reform(move |_| changed(&all, &|rows| change(rows, index)));
        html! { <button type="button" class="square" {onclick}>{icon.view()}</button> }
            .with("aria-label", ui.plain(&name))
    };
    let buttons = [
        button(Icon::Up, wording::move_up(&name), |rows, index| rows.swap(index, index.saturating_sub(1))),
        button(Icon::Down, wording::move_down(&name), |rows, index| {
            let below = (index + 1).min(rows.len() - 1);
            rows.swap(index, below);
        }),
        button(Icon::Close, wording::remove(&name), |rows, index| drop(rows.remove(index))),
    ];
    let cells = [
        ui.input(mark.into(), on_symbol).with("aria-label", ui.plain(&wording::symbol_number(index + 1))),
        ui.input(weight.clone().into(), on_weight).with("aria-label", ui.plain(&wording::weight_of(&name))),
        buttons.into_iter().collect(),
    ];
    element("tr", "", cells.map(|cell| element("td", "", [cell])))
}

fn paste_box(ui: &Ui, session: &Session) -> Html {
    let (table, problem) = &session.pasted;
    let oninput = ui.on_input(|table| Command::PasteModel(table).into());
    let field = verbatim(html! { <textarea id="pasted-model" rows="3" value={table.clone()} {oninput} /> });
    let mistake =
        problem.as_ref().map(|problem| ui.text("p", "mistake", &problem.message).with("role", "alert"));
    [
        ui.text("label", "name", &wording::paste_table()).with("for", "pasted-model"),
        field,
        mistake.unwrap_or_default(),
    ]
    .into_iter()
    .collect()
}
