//! Pages made for printing: the handout and the worksheet.

use bitlens_lessons::kit::{Canvas, Exercise, Size, Text};
use bitlens_lessons::link::View;
use bitlens_lessons::worksheet::{DIFFICULTIES, MAX_EXERCISES, Worksheet};
use yew::Html;

use super::{Command, Session, notices, panel, title, wording};
use crate::browser::address;
use crate::shell::{Action, Ui};
use crate::widgets::{With, element, figure};

/// A longer run is printed in parts, so that the page stays quick.
const STEPS_PER_PART: usize = 120;
/// Narrow, so that labels are still legible with two figures across a page.
const FIGURE_SIZE: Size = Size::wide(800.0);
const MAX_QUOTED: usize = 300;

fn page(ui: &Ui, session: &Session, controls: Vec<Html>, content: Vec<Html>) -> Html {
    let always = [
        ui.button("", &wording::back_to_lesson(), Command::View(View::Player)),
        ui.button("primary", &wording::print(), Action::Print),
        ui.button("", &wording::copy_link(), Action::Copy(address::absolute(&session.address()))),
    ];
    let bar = element("div", "paper-controls", always.into_iter().chain(controls));
    element("main", "paper", [bar, notices::view(ui, session, true)].into_iter().chain(content))
}

pub fn handout(ui: &Ui, session: &Session) -> Html {
    let run = match &session.shown.outcome {
        Ok(run) => &**run,
        Err(problem) => return page(ui, session, Vec::new(), vec![notices::fatal(ui, session, problem)]),
    };
    let first = session.step - session.step % STEPS_PER_PART;
    let end = run.steps().min(first + STEPS_PER_PART);
    let mut controls = vec![ui.text("span", "", &wording::steps_of(first, end - 1, session.last_step()))];
    controls
        .extend(first.checked_sub(1).map(|step| ui.button("", &wording::previous_part(), Command::Go(step))));
    controls.extend((end < run.steps()).then(|| ui.button("", &wording::next_part(), Command::Go(end))));

    let step = |step: usize| {
        let mut canvas = Canvas::new(FIGURE_SIZE, ui.language);
        run.draw(step, &mut canvas);
        let caption = (Text::from(step) + ". ").bold() + run.frame(step).narration;
        element("figure", "", [figure(&canvas, &wording::figure()), ui.text("figcaption", "", &caption)])
    };
    let text = session.input.text();
    let quoted = match text.char_indices().nth(MAX_QUOTED) {
        Some((end, _)) => Text::user(&text[..end]) + "…",
        None => Text::user(text),
    };
    let rows = first.checked_sub(1).map_or(0, |step| run.rows_by(step))..run.rows_by(end - 1);
    let content = vec![
        ui.text("h1", "", &title(session)),
        ui.text("p", "", &(quoted + " · " + session.lesson.summary(&session.input))),
        element("div", "handout", (first..end).map(step)),
        panel::table(ui, run, rows, false),
    ];
    page(ui, session, controls, content)
}

pub fn worksheet(ui: &Ui, session: &Session, sheet: Worksheet) -> Html {
    let exercises = sheet.make(session.lesson);
    let task = |exercise: &Exercise| {
        element("li", "", [ui.text("p", "", &exercise.task), element("div", "room", [])])
    };
    let key = |exercise: &Exercise| match session.lesson.run(&exercise.input) {
        Ok(run) => element(
            "li",
            "",
            [ui.text("p", "", &run.result()), panel::table(ui, &*run, 0..run.rows(), false)],
        ),
        Err(problem) => ui.text("li", "", &problem.message),
    };
    let stamp = wording::sheet_stamp(sheet.seed, &difficulties()[sheet.difficulty as usize]);
    let section = |class, heading: Text, lead: Text, items: Vec<Html>| {
        let heading = ui.text("h1", "", &(title(session) + ": " + heading));
        element("section", class, [heading, ui.text("p", "stamp", &lead), element("ol", "", items)])
    };
    let content = vec![
        section(
            "tasks",
            wording::worksheet(),
            wording::name_line() + " · " + &stamp,
            exercises.iter().map(task).collect(),
        ),
        section("key", wording::answer_key(), stamp, exercises.iter().map(key).collect()),
    ];
    page(ui, session, sheet_controls(ui, session, sheet), content)
}

fn difficulties() -> Vec<Text> {
    vec![wording::easy(), wording::medium(), wording::hard()]
}

fn seed_in(typed: &str) -> Option<u32> {
    if typed.is_empty() { Some(0) } else { typed.parse().ok() }
}

fn sheet_controls(ui: &Ui, session: &Session, sheet: Worksheet) -> Vec<Html> {
    let show = |sheet| Action::from(Command::View(View::Worksheet(sheet)));
    let on_seed = ui.on_input(move |typed| match seed_in(&typed) {
        Some(seed) => {
            Command::Typed(typed, Command::View(View::Worksheet(Worksheet { seed, ..sheet })).into()).into()
        }
        None => Action::Status(Some(wording::seed_range(u32::MAX))),
    });
    let seed = session.draft.clone().filter(|draft| seed_in(draft) == Some(sheet.seed));
    let seed = seed.unwrap_or_else(|| sheet.seed.to_string());
    let difficulty = ui.select(difficulties(), sheet.difficulty as usize, move |index| {
        show(Worksheet { difficulty: DIFFICULTIES[index % DIFFICULTIES.len()].1, ..sheet })
    });
    let counts = (1..=MAX_EXERCISES).map(Text::from).collect();
    let count = ui.select(counts, sheet.exercises as usize - 1, move |index| {
        show(Worksheet { exercises: index as u32 + 1, ..sheet })
    });
    let controls = [
        ("seed", wording::seed(), ui.input(seed.into(), on_seed).with("inputmode", "numeric")),
        ("difficulty", wording::difficulty(), difficulty),
        ("exercises", wording::exercises(), count),
    ];
    let labelled = |(id, name, control): (&'static str, Text, Html)| {
        element("span", "", [ui.text("label", "", &name).with("for", id), control.with("id", id)])
    };
    let another = ui.button(
        "",
        &wording::another_sheet(),
        show(Worksheet { seed: sheet.seed.wrapping_add(1), ..sheet }),
    );
    controls.into_iter().map(labelled).chain([another]).collect()
}
