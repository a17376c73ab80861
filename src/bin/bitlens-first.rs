//! The program that a first visit downloads: the player and LZ77, which is all that the budget holds.
//!
//! `static/loader/bundles.js` lists the same route.

use bitlens_lessons::Course;
use bitlens_lessons::course::lz77;
use wasm_bindgen::prelude::wasm_bindgen;

static FIRST_LESSON: Course = &[("lz77", &lz77::Page)];

/// Called by the loader.
#[wasm_bindgen]
pub fn mount() {
    bitlens_web::start(bitlens_web::Pages { course: FIRST_LESSON, lab: None });
}

fn main() {}
