//! The rows over the figure: text, examples, settings, direction, and what is being decoded.

use bitlens_lessons::kit::{Control, Direction, Field, Text};
use bitlens_lessons::link::View;
use yew::prelude::*;

use super::text_field::TextField;
use super::{Command, Session, notices, settings, wording};
use crate::shell::{Menu, Ui};
use crate::widgets::{Icon, With, element};

/// Laying out more of the encoder's digits in a field would make typing slow.
const MAX_SHOWN_CODE: usize = 4_000;

pub fn view(ui: &Ui, session: &Session) -> Html {
    let (prefix, suffix) = session.lesson.affixes(&session.input);
    let is_invalid = session.shown.outcome.as_ref().is_err_and(|problem| problem.key == "text");
    let text = if session.view == View::Practice && session.input.direction == Direction::Decode {
        ui.text("p", "text-field withheld", &wording::text_withheld())
    } else {
        html! { <TextField text={session.shown.text.clone()} {prefix} {suffix} {is_invalid} ui={ui.clone()} /> }
    };
    let examples =
        ui.menu(Menu::Examples, "examples", ui.menu_label(&wording::examples()), &|| examples(ui, session));
    element("div", "toolbar", [text, examples, settings_menu(ui, session), modes(ui, session)])
}

fn settings_menu(ui: &Ui, session: &Session) -> Html {
    let summary = session.lesson.summary(&session.input);
    if session.shown.fields.iter().all(|field| field.prominent) {
        return ui.text("p", "settings fixed", &summary);
    }
    let label = [ui.text("span", "unseen", &(wording::settings() + ": ")), ui.menu_label(&summary)];
    ui.menu(Menu::Settings, "settings", label.into_iter().collect(), &|| settings::view(ui, session))
}

fn examples(ui: &Ui, session: &Session) -> Html {
    let entries = session.lesson.examples().into_iter().enumerate().map(|(index, example)| {
        ui.button_with("", ui.entry(&example.name, &example.shows), Command::Example(index).into())
    });
    element("div", "entries", entries)
}

fn modes(ui: &Ui, session: &Session) -> Html {
    let direction = |direction, label| {
        ui.switch(&label, session.input.direction == direction, Command::Direction(direction))
    };
    let directions = session.lesson.code_label().map(|_| {
        let both = vec![
            direction(Direction::Encode, wording::encode()),
            direction(Direction::Decode, wording::decode()),
        ];
        ui.group("segments", &wording::direction(), both)
    });
    let is_practising = session.view == View::Practice;
    let other_view = if is_practising { View::Player } else { View::Practice };
    element(
        "div",
        "modes",
        [
            directions.unwrap_or_default(),
            ui.switch(&wording::practice(), is_practising, Command::View(other_view)),
        ],
    )
}

pub fn second_row(ui: &Ui, session: &Session) -> Html {
    let prominent = session.shown.fields.iter().filter(|field| field.prominent && field.applies);
    let switches = prominent.map(|field| switches(ui, session, field)).collect();
    let code = session.lesson.code_label().filter(|_| session.input.direction == Direction::Decode);
    let code = code.map(|label| code_field(ui, session, &label)).unwrap_or_default();
    element("div", "second-row", [switches, code, notices::view(ui, session, true)])
}

fn switches(ui: &Ui, session: &Session, field: &Field) -> Html {
    let Control::Choice(choices) = &field.control else { return Html::default() };
    let chosen = field.value(&session.input);
    let switches = choices
        .iter()
        .map(|(value, label)| ui.switch(label, value == chosen, Command::Set(field.key, value.clone())));
    ui.group("segments small", &field.label, switches.collect())
}

fn code_field(ui: &Ui, session: &Session, label: &Text) -> Html {
    let code = &session.shown.code;
    let is_folded = session.input.code.is_none() && code.len() > MAX_SHOWN_CODE;
    let oninput = ui.on_input(|code| Command::Code(Some(code)).into());
    // A field of one line would drop the line ends of a pasted list of tokens.
    let field = crate::shell::verbatim(html! {
        <textarea id="code" rows="1" wrap="off" value={if is_folded { AttrValue::default() } else { code.clone() }} {oninput} />
    });
    let hint = if is_folded { wording::long_code(Text::count(code.len() as u64)) } else { Text::default() };
    let reset = session
        .input
        .code
        .as_ref()
        .map(|_| ui.icon_button(Icon::Reset, &wording::encoders_output(), Command::Code(None)));
    let parts = [
        ui.text("label", "", label).with("for", "code"),
        field.with("placeholder", ui.plain(&hint)),
        reset.unwrap_or_default(),
    ];
    element("div", "code-field", parts)
}
