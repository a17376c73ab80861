//! The bitlens page.

fn main() {}
