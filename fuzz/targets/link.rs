//! Links. Whatever one says, its step can be shown, and the link written for it reads back.

#![no_main]

use bitlens_lessons::{COURSE, find, link};

libfuzzer_sys::fuzz_target!(|address: &str| {
    let (id, query) = link::split(address);
    let Some(lesson) = find(COURSE, id) else { return };
    let (place, _) = link::read(lesson, query);
    bitlens_fuzz::show(lesson, &place.input, place.step);
    let written = link::address(&link::stem(id, &place.input), place.view, place.step);
    assert_eq!(link::read(lesson, link::split(&written).1).0.input.text(), place.input.text());
});
