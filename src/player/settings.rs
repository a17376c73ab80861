//! The form behind the summary button, built from the lesson's fields.

use bitlens_lessons::kit::{Control, Field, Patch, Text, Value};
use bitlens_lessons::link;
use yew::prelude::*;

use super::{Command, Session, model_editor, notices, wording};
use crate::shell::Ui;
use crate::widgets::{With, element};

pub fn view(ui: &Ui, session: &Session) -> Html {
    // A field that does not apply keeps its place, so that the one being typed in stays itself.
    let fields = session.shown.fields.iter().map(|field| match field.applies && !field.prominent {
        true => setting(ui, session, field),
        false => Html::default(),
    });
    ui.group("form", &wording::settings(), std::iter::once(presets(ui, session)).chain(fields).collect())
}

fn presets(ui: &Ui, session: &Session) -> Html {
    let is_in_force =
        |(key, value): &(&str, Value)| match session.shown.fields.iter().find(|field| field.key == *key) {
            Some(field) => {
                field.value(&session.input) == if *value == Value::Null { &field.default } else { value }
            }
            None => session.input.settings.get(key).unwrap_or(&Value::Null) == value,
        };
    let switch = |preset: Patch| {
        ui.switch(&preset.label.clone(), preset.changes.iter().all(is_in_force), Command::Patch(preset))
    };
    let switches: Vec<Html> = session.lesson.presets().into_iter().map(switch).collect();
    if switches.is_empty() {
        return Html::default();
    }
    element(
        "div",
        "setting whole",
        [ui.text("span", "name", &wording::presets()), ui.group("presets", &wording::presets(), switches)],
    )
}

fn setting(ui: &Ui, session: &Session, field: &Field) -> Html {
    let key = field.key;
    let id = format!("setting-{key}");
    let label = ui.text("label", "name", &field.label).with("for", id.clone());
    let value = field.value(&session.input);
    let help = if field.help.is_empty() { Html::default() } else { ui.text("p", "help", &field.help) };
    let (class, control) = match &field.control {
        Control::Model => {
            let parts = [
                ui.text("span", "name", &field.label),
                help,
                notices::of_field(ui, session, key),
                model_editor::view(ui, session),
            ];
            return element("div", "setting whole", parts);
        }
        Control::Number | Control::Line => ("setting", line(ui, session, field)),
        Control::Toggle => {
            let checked = *value == Value::Bool(true);
            let onclick = ui.on_click(Command::Set(key, (!checked).into()).into());
            ("setting toggle", html! { <input type="checkbox" {checked} {onclick} /> })
        }
        Control::Choice(choices) => {
            let chosen = choices.iter().position(|(choice, _)| choice == value).unwrap_or(0);
            let (values, labels): (Vec<Value>, Vec<Text>) = choices.iter().cloned().unzip();
            let set = move |index: usize| {
                Command::Set(key, values.get(index).cloned().unwrap_or(Value::Null)).into()
            };
            ("setting", ui.select(labels, chosen, set))
        }
    };
    element("div", class, [label, control.with("id", id), notices::of_field(ui, session, key), help])
}

fn line(ui: &Ui, session: &Session, field: &Field) -> Html {
    let typed = |value: &Value| match value {
        Value::Integer(number) => number.to_string(),
        other => other.as_text().unwrap_or_default().into(),
    };
    let (key, is_number) = (field.key, field.control == Control::Number);
    let oninput = ui.on_input(move |typed| {
        let command = match typed {
            _ if is_number => Command::Typed(typed.clone(), Command::Set(key, link::number(&typed)).into()),
            _ if typed.is_empty() => Command::Set(key, Value::Null),
            _ => Command::Set(key, typed.into()),
        };
        command.into()
    });
    let value = session.input.settings.get(key).unwrap_or(&Value::Null);
    let draft = session.draft.clone().filter(|draft| is_number && link::number(draft) == *value);
    // The default is only a placeholder, or the field could never be emptied to type anew.
    ui.input(draft.unwrap_or_else(|| typed(value)).into(), oninput)
        .with("placeholder", typed(&field.default))
        .with("inputmode", if is_number { "numeric" } else { "text" })
}
