//! Problems and notes, in place.

use bitlens_lessons::kit::{Problem, Text};
use yew::Html;

use super::{Command, Session, wording};
use crate::shell::{Action, Menu, Ui};
use crate::widgets::{Icon, With, element};

/// Notes and warnings, beside the fields. The region is always there, so that it is announced.
pub fn view(ui: &Ui, session: &Session, is_wanted: bool) -> Html {
    let mut notices: Vec<Html> =
        session.shown.warnings.iter().map(|it| problem(ui, "notice", &labelled(session, it), it)).collect();
    if !session.notes.is_empty() {
        let notes = ui.text("span", "", &Text::join(session.notes.iter().cloned(), " "));
        notices.push(element(
            "p",
            "notice",
            [notes, ui.icon_button(Icon::Close, &wording::dismiss(), Command::DismissNotes)],
        ));
    }
    element("div", "notices", notices.into_iter().filter(|_| is_wanted)).with("role", "status")
}

/// The problem that stops the lesson, in the figure's place.
pub fn fatal(ui: &Ui, session: &Session, cause: &Problem) -> Html {
    let is_in_form = session.shown.fields.iter().any(|field| field.key == cause.key && !field.prominent);
    let open_form = (is_in_form && ui.open_menu.is_none())
        .then(|| ui.button("", &wording::open_settings(), Action::Toggle(Menu::Settings)));
    let alert = problem(ui, "", &labelled(session, cause), cause).with("id", "problem").with("role", "alert");
    element("div", "problem", [alert, open_form.unwrap_or_default()])
}

/// The problems of one setting, for the form.
pub fn of_field(ui: &Ui, session: &Session, key: &str) -> Html {
    let all = session.shown.outcome.as_ref().err().into_iter().chain(&session.shown.warnings);
    all.filter(|it| it.key == key).map(|it| problem(ui, "mistake", &it.message, it)).collect()
}

fn labelled(session: &Session, problem: &Problem) -> Text {
    match session.shown.fields.iter().find(|field| field.key == problem.key) {
        Some(field) => (field.label.clone() + ": ").bold() + &problem.message,
        None => problem.message.clone(),
    }
}

fn problem(ui: &Ui, class: &'static str, message: &Text, problem: &Problem) -> Html {
    let offer =
        problem.offer.as_ref().map(|offer| ui.button("offer", &offer.label, Command::Patch(offer.clone())));
    element("p", class, [ui.text("span", "", message), offer.unwrap_or_default()])
}
