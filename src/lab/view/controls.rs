//! The controls that the lab's views are built from.

use std::ops::Deref;

use bitlens_lessons::kit::Text;
use yew::prelude::*;

use crate::browser;
use crate::lab::Message;
use crate::lab::state::{Command, Field, State};
use crate::shell::Ui;
use crate::widgets::{With, element, truth};

/// What a view needs: the state, a language, and a way to act.
pub(crate) struct View<'a> {
    pub state: &'a State,
    pub ui: Ui<Message>,
}

impl Deref for View<'_> {
    type Target = Ui<Message>;

    fn deref(&self) -> &Self::Target {
        &self.ui
    }
}

impl View<'_> {
    pub fn checkbox(&self, label: &Text, checked: bool, toggle: Command) -> Html {
        let onchange = self.send.reform(move |_| toggle.clone().into());
        html! { <label class="tick"><input type="checkbox" {checked} {onchange} />{self.say(label)}</label> }
    }

    /// `choices` are each a label, whether it is the chosen one, and the command that chooses it.
    pub fn select(&self, id: &'static str, label: &Text, choices: Vec<(Text, bool, Command)>) -> Html {
        let option = |(index, (label, is_chosen, _)): (usize, &(Text, bool, Command))| {
            html! { <option value={index.to_string()} selected={*is_chosen}>{label.plain(self.language)}</option> }
        };
        let options: Html = choices.iter().enumerate().map(option).collect();
        let send = self.send.clone();
        let onchange = move |event: Event| {
            let chosen = browser::typed(&event).parse().ok().and_then(|index: usize| choices.get(index));
            chosen.into_iter().for_each(|(_, _, command)| send.emit(command.clone().into()));
        };
        // Keyed, or a select from another tab would be reused, still holding the user's choice there.
        html! { <div class="labelled"><label key="label" for={id}>{self.say(label)}</label><select key={id} {id} {onchange}>{options}</select></div> }
    }

    /// A field for a whole number, with its mistake beside it.
    pub fn number(&self, label: &Text, field: Field) -> Html {
        let oninput =
            self.send.reform(move |event: InputEvent| Command::Type(field, browser::typed(&event)).into());
        let value = self.state.typed[field as usize].clone();
        let mistake = self.state.number(field).err();
        let input = html! { <input type="text" inputmode="numeric" {value} {oninput} aria-invalid={truth(mistake.is_some())} /> };
        let mistake = mistake.map(|mistake| self.text("span", "mistake", &mistake).with("role", "alert"));
        // The mistake keeps its place when absent, or Yew would make the field anew and lose the focus.
        element("label", "labelled", [self.text("span", "", label), input, mistake.unwrap_or_default()])
    }

    /// Controls that Enter submits, as the button at their end does.
    pub fn form(&self, controls: Vec<Html>, label: &Text, command: Command) -> Html {
        let onsubmit = self.send.reform(move |event: SubmitEvent| {
            event.prevent_default();
            command.clone().into()
        });
        html! { <form {onsubmit}>{for controls}<button>{self.say(label)}</button></form> }
    }

    pub fn fold(&self, summary: &Text, content: impl IntoIterator<Item = Html>) -> Html {
        element("details", "", [self.text("summary", "", summary), element("div", "folded", content)])
    }

    /// A table that scrolls sideways by itself. Each row is its heading and its cells.
    pub fn table(&self, caption: &Text, headings: &[Text], rows: Vec<(Text, Vec<Html>)>) -> Html {
        let headings = headings.iter().map(|heading| self.text("th", "", heading).with("scope", "col"));
        let rows = rows.into_iter().map(|(heading, cells)| {
            element(
                "tr",
                "",
                std::iter::once(self.text("th", "", &heading).with("scope", "row")).chain(cells),
            )
        });
        let name = caption.plain(self.language);
        let table = element(
            "table",
            "",
            [element("thead", "", [element("tr", "", headings)]), element("tbody", "", rows)],
        );
        let scroller = element("div", "results", [table]).with("role", "region").with("tabindex", "0");
        [self.text("h2", "", caption), scroller.with("aria-label", name)].into_iter().collect()
    }

    pub fn cell(&self, text: Option<Text>) -> Html {
        self.text("td", "", &text.unwrap_or_else(|| "–".into()))
    }
}
