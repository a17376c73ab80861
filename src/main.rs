//! The whole app: every lesson, the lab, and `window.bitlens`.

use wasm_bindgen::prelude::wasm_bindgen;

/// Called by the loader, which may want this program for its API alone.
#[wasm_bindgen]
pub fn mount() {
    bitlens_web::start(bitlens_web::Pages {
        course: bitlens_lessons::COURSE,
        lab: Some(bitlens_web::lab::page),
    });
}

fn main() {
    bitlens_web::offer_api();
}
