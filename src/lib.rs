//! The bitlens page: a shell, and a player that shows any lesson of `bitlens-lessons`.

mod api;
mod browser;
pub mod lab;
mod player;
mod shell;
mod widgets;

use bitlens_lessons::Course;
use bitlens_lessons::kit::Language;
use gloo_events::EventListener;
use yew::{Event, Html};

/// A bundle that starts announces it, and the one that was running ends.
const TAKEOVER: &str = "bitlens-takeover";

/// What a bundle carries.
#[derive(Clone, Copy)]
pub struct Pages {
    pub course: Course,
    pub lab: Option<fn(Language) -> Html>,
}

fn report_panics() {
    std::panic::set_hook(Box::new(|panic| browser::report_panic(&panic.to_string())));
}

/// Defines `window.bitlens`, which brings every codec into the bundle.
pub fn offer_api() {
    report_panics();
    api::install();
}

/// Mounts the app in `#app`.
pub fn start(pages: Pages) {
    report_panics();
    let Some(root) = browser::document().get_element_by_id("app") else { return };
    let _ = Event::new(TAKEOVER).map(|event| browser::window().dispatch_event(&event));
    let app = yew::Renderer::<shell::App>::with_root_and_props(root, shell::Props(pages)).render();
    EventListener::once(&browser::window(), TAKEOVER, move |_| app.destroy()).forget();
}
