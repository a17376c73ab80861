//! The controls that every part of the page is built from.

use std::rc::Rc;

use bitlens_lessons::kit::{Language, Text};
use yew::prelude::*;

use super::{Action, Menu};
use crate::browser;
use crate::widgets::{Icon, With, element, rich, truth};

/// What a view needs to speak and to be acted on.
#[derive(Clone)]
pub struct Ui<A = Action> {
    pub language: Language,
    pub open_menu: Option<Menu>,
    pub send: Callback<A>,
}

// Deriving it would ask the actions to be comparable too.
impl PartialEq for Ui {
    fn eq(&self, other: &Self) -> bool {
        (self.language, self.open_menu, &self.send) == (other.language, other.open_menu, &other.send)
    }
}

/// The controls that the lab shares, with actions of its own.
impl<A: Clone + 'static> Ui<A> {
    pub fn say(&self, text: &Text) -> Html {
        rich(text, self.language)
    }

    pub fn plain(&self, text: &Text) -> AttrValue {
        text.plain(self.language).into()
    }

    /// An element that holds just a text.
    pub fn text(&self, tag: &'static str, class: &'static str, text: &Text) -> Html {
        element(tag, class, [self.say(text)])
    }

    pub fn on_click(&self, action: A) -> Callback<MouseEvent> {
        self.send.reform(move |_| action.clone())
    }

    pub fn button_with(&self, class: &'static str, content: Html, action: A) -> Html {
        html! { <button type="button" {class} onclick={self.on_click(action)}>{content}</button> }
    }

    pub fn button(&self, class: &'static str, label: &Text, action: impl Into<A>) -> Html {
        self.button_with(class, self.say(label), action.into())
    }

    /// A button that stays pressed.
    pub fn switch(&self, label: &Text, is_on: bool, action: impl Into<A>) -> Html {
        self.button("switch", label, action).with("aria-pressed", truth(is_on))
    }

    pub fn icon_button(&self, icon: Icon, name: &Text, action: impl Into<A>) -> Html {
        let name = self.plain(name);
        self.button_with("square", icon.view(), action.into())
            .with("aria-label", name.clone())
            .with("title", name)
    }

    /// Controls that belong together, under one name.
    pub fn group(&self, class: &'static str, name: &Text, controls: Vec<Html>) -> Html {
        element("div", class, controls).with("role", "group").with("aria-label", self.plain(name))
    }
}

impl Ui {
    /// Turns what a field holds into an action, at each change.
    pub fn on_input(&self, action: impl Fn(String) -> Action + 'static) -> Callback<InputEvent> {
        self.on_input_shared(Rc::new(action))
    }

    fn on_input_shared(&self, action: Rc<dyn Fn(String) -> Action>) -> Callback<InputEvent> {
        self.send.reform(move |event: InputEvent| action(browser::typed(&event)))
    }

    /// A one-line field for text that no spelling aid should touch.
    pub fn input(&self, value: AttrValue, oninput: Callback<InputEvent>) -> Html {
        verbatim(html! { <input type="text" {value} {oninput} /> })
    }

    pub fn select(
        &self,
        labels: Vec<Text>,
        chosen: usize,
        action: impl Fn(usize) -> Action + 'static,
    ) -> Html {
        self.select_with(&labels, chosen, self.on_input(move |index| action(index.parse().unwrap_or(0))))
    }

    fn select_with(&self, labels: &[Text], chosen: usize, oninput: Callback<InputEvent>) -> Html {
        let option = |(index, label): (usize, &Text)| {
            html! { <option value={index.to_string()} selected={index == chosen}>{self.plain(label)}</option> }
        };
        // Once a user has picked, the `selected` attribute no longer moves the choice; the shell
        // sets it from `data-chosen` after each render.
        html! {
            <select data-chosen={chosen.to_string()} {oninput}>{for labels.iter().enumerate().map(option)}</select>
        }
    }

    /// A button that opens a popover, whose content is built only while it is open.
    pub fn menu(&self, menu: Menu, class: &'static str, label: Html, content: &dyn Fn() -> Html) -> Html {
        let is_open = self.open_menu == Some(menu);
        let opener =
            self.button_with("opener", label, Action::Toggle(menu)).with("aria-expanded", truth(is_open));
        let popover = is_open.then(|| element("div", "popover", [content()]));
        // Yew pairs children from the end, so without a stand-in the opener would be made anew.
        element("div", "", [opener, popover.unwrap_or_default()]).with("class", format!("menu {class}"))
    }

    /// The label of a menu, with the arrow that says it opens.
    pub fn menu_label(&self, label: &Text) -> Html {
        [
            self.text("span", "label", label),
            element("span", "caret", ["▾".into()]).with("aria-hidden", "true"),
        ]
        .into_iter()
        .collect()
    }

    /// A menu entry: a name over a line about it.
    pub fn entry(&self, name: &Text, about: &Text) -> Html {
        [self.text("span", "name", name), self.text("span", "about", about)].into_iter().collect()
    }
}

/// Keeps the browser from changing what is typed in a field.
pub fn verbatim(field: Html) -> Html {
    let aids = ["autocomplete", "autocapitalize", "autocorrect"];
    aids.into_iter().fold(field, |field, aid| field.with(aid, "off")).with("spellcheck", "false")
}
