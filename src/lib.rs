//! The bitlens page: a shell, and a player that shows any lesson of `bitlens-lessons`.

mod api;
mod browser;
pub mod lab;
mod player;
mod shell;
mod widgets;

use bitlens_lessons::Course;
use bitlens_lessons::kit::Language;
use yew::Html;

/// What a bundle carries.
#[derive(Clone, Copy)]
pub struct Pages {
    pub course: Course,
    pub lab: Option<fn(Language) -> Html>,
}

/// Offers `window.bitlens` and mounts the app in `#app`.
pub fn start(pages: Pages) {
    std::panic::set_hook(Box::new(|panic| browser::report_panic(&panic.to_string())));
    api::install();
    if let Some(root) = browser::document().get_element_by_id("app") {
        yew::Renderer::<shell::App>::with_root_and_props(root, shell::Props(pages)).render();
    }
}
