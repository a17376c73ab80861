use std::cell::Cell;
use std::rc::Rc;

use bitlens_lessons::kit::Text;
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

use super::{Command, splice, wording};
use crate::shell::{Action, Ui, verbatim};
use crate::widgets::{Icon, With, element, truth};

/// How many lines the field shows while it has the focus.
const MAX_LINES: usize = 5;
/// A longer text fills the field anyway, so its end mark need not follow it.
const MAX_HUGGED: usize = 60;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub text: AttrValue,
    pub prefix: Text,
    pub suffix: Text,
    pub is_invalid: bool,
    pub ui: Ui,
}

/// "Text to encode". It is a component of its own so that stepping never touches a long text.
pub struct TextField {
    /// The clipboard's exact text, from a paste until the edit that follows it.
    pasted: Rc<Cell<Option<String>>>,
}

impl Component for TextField {
    type Message = ();
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        Self { pasted: Rc::default() }
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let Props { text, prefix, suffix, is_invalid, ui } = context.props();
        let pasted = self.pasted.clone();
        let onpaste = Callback::from(move |event: Event| {
            pasted.set(
                event
                    .dyn_ref::<ClipboardEvent>()
                    .and_then(|paste| paste.clipboard_data()?.get_data("text/plain").ok()),
            );
        });
        let (pasted, exact) = (self.pasted.clone(), text.clone());
        let oninput = ui.send.reform(move |event: InputEvent| {
            let field: HtmlTextAreaElement = event.target_unchecked_into();
            let caret = field.selection_end().ok().flatten().unwrap_or(u32::MAX) as usize;
            Command::Set(
                "text",
                splice::edited(&exact, &field.value(), caret, pasted.take().as_deref()).into(),
            )
            .into()
        });

        let value = splice::as_in_field(text);
        let lines = value.split('\n').take(MAX_LINES).count();
        let hugs = !suffix.is_empty()
            && lines == 1
            && value.is_ascii()
            && value.len() <= MAX_HUGGED
            && !value.contains('\t');
        let style = if hugs { format!("flex:0 1 {}.1ch", value.len()) } else { format!("--lines:{lines}") };
        let field = verbatim(html! { <textarea id="text" rows="1" wrap="off" dir="ltr" {value} {style} {oninput} {onpaste} /> })
            .with("aria-label", ui.plain(&wording::text_to_encode()))
            .with("placeholder", if hugs { AttrValue::default() } else { ui.plain(&wording::text_to_encode()) })
            .with("class", if lines > 1 { "tall" } else { "" })
        .with("aria-invalid", truth(*is_invalid))
            .with("aria-describedby", if *is_invalid { "problem" } else { "" });
        let affix = |text| ui.text("span", "affix", text).with("aria-hidden", "true");
        element(
            "div",
            "text-field",
            [element("label", "", [affix(prefix), field, affix(suffix)]), file_picker(ui)],
        )
    }
}

fn file_picker(ui: &Ui) -> Html {
    let send = ui.send.clone();
    let onchange = Callback::from(move |event: Event| {
        let picker: HtmlInputElement = event.target_unchecked_into();
        if let Some(file) = picker.files().and_then(|files| files.get(0)) {
            send.emit(Action::OpenFile(file));
        }
        // Or picking the same file again would be no change.
        picker.set_value("");
    });
    let name = ui.plain(&wording::open_file());
    let picker =
        html! { <input type="file" {onchange} /> }.with("aria-label", name.clone()).with("title", name);
    element("span", "file-picker", [Icon::Open.view(), picker])
}
