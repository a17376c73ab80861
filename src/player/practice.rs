//! The practice bar, and Check my work.

use bitlens_lessons::kit::{Question, Text, Verdict};
use bitlens_lessons::link::View;
use bitlens_lessons::worksheet::Worksheet;
use yew::prelude::*;

use super::{Command, Session, wording};
use crate::shell::{Menu, Ui, verbatim};
use crate::widgets::{With, element};

pub fn view(ui: &Ui, session: &Session, question: Option<Question>) -> Html {
    let asking = match question {
        Some(question) => answer_form(ui, session, &question),
        None => {
            let label =
                if session.has_later_question() { wording::next_question() } else { wording::start_again() };
            ui.button("primary", &label, Command::NextQuestion).with("id", "next-question")
        }
    };
    let check = ui
        .menu(Menu::Check, "right upward", ui.say(&wording::check_my_work()), &|| check_my_work(ui, session));
    let sheet = ui.button("", &wording::worksheet(), Command::View(View::Worksheet(Worksheet::default())));
    element(
        "div",
        "practice",
        [asking, verdict(ui, session.quiz.verdict.as_ref(), false), element("div", "more", [check, sheet])],
    )
}

fn answer_form(ui: &Ui, session: &Session, question: &Question) -> Html {
    let mut controls: Vec<Html> = question
        .choices
        .iter()
        .map(|(answer, label)| ui.button("choice", label, Command::Answer(Some(answer.clone()))))
        .collect();
    if controls.is_empty() {
        let field = ui.input(
            session.quiz.answer.clone().into(),
            ui.on_input(|answer| Command::TypeAnswer(answer).into()),
        );
        controls.push(
            field
                .with("aria-label", ui.plain(&wording::your_answer()))
                .with("placeholder", ui.plain(&question.hint)),
        );
        controls.push(ui.text("button", "primary", &wording::check()));
    }
    let controls = controls
        .into_iter()
        .enumerate()
        .map(|(index, it)| if index == 0 { it.with("id", "answer") } else { it });
    let onsubmit = ui.send.reform(|event: SubmitEvent| {
        event.prevent_default();
        Command::Answer(None).into()
    });
    html! { <form {onsubmit}>{for controls}{ui.button("", &wording::show_me(), Command::Reveal)}</form> }
}

fn verdict(ui: &Ui, verdict: Option<&Verdict>, offers_step: bool) -> Html {
    let (class, sign, message, button) = match verdict {
        None => ("verdict", "", &Text::default(), None),
        Some(Verdict::Right(message)) => ("verdict is-right", "✓ ", message, None),
        Some(Verdict::Unreadable(message)) => ("verdict", "", message, None),
        Some(Verdict::Wrong(message, step)) => {
            let go = step
                .filter(|_| offers_step)
                .map(|step| ui.button("offer", &wording::go_to_step(step), Command::Go(step)));
            ("verdict is-wrong", "✗ ", message, go)
        }
        Some(Verdict::Convention(message, patch)) => (
            "verdict is-other",
            "",
            message,
            Some(ui.button("offer", &patch.label, Command::Adopt(patch.clone()))),
        ),
    };
    let message = element("span", "", [element("b", "", [sign.into()]), ui.say(message)]);
    element("p", class, [message, button.unwrap_or_default()]).with("role", "status")
}

fn check_my_work(ui: &Ui, session: &Session) -> Html {
    let prompt = session.run().map(|run| run.check_prompt()).unwrap_or_else(wording::check_my_work);
    let oninput = ui.on_input(|work| Command::TypeWork(work).into());
    let parts = vec![
        ui.text("label", "", &prompt).with("for", "work"),
        verbatim(html! { <textarea id="work" rows="5" value={session.quiz.work.clone()} {oninput} /> }),
        ui.button("primary", &wording::check(), Command::CheckWork),
        verdict(ui, session.quiz.work_verdict.as_ref(), true),
    ];
    ui.group("check", &wording::check_my_work(), parts)
}
