//! The bitlens page.

fn main() {
    bitlens_web::start(bitlens_web::Pages {
        course: bitlens_lessons::COURSE,
        lab: Some(bitlens_web::lab::page),
    });
}
