//! Times our codecs and their peers in one run, and prints ratios as Markdown tables.
//!
//! `scripts/bench` builds and runs this, from the root of the checkout.

mod browser;
mod c_libraries;
mod inputs;
mod komm;
mod native;
mod peers;
mod report;
mod scaling;
mod timing;
mod worst_cases;

use std::path::Path;

use inputs::Input;

#[global_allocator]
static HEAP: peak_alloc::PeakAlloc = peak_alloc::PeakAlloc;

type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

/// The arguments are a folder, empty for the generated set, and then the sections to run.
fn main() -> Result {
    let mut arguments = std::env::args().skip(1);
    let inputs: Vec<Input> = match arguments.next().filter(|folder| !folder.is_empty()) {
        Some(folder) => inputs::read_folder(Path::new(&folder))?,
        None => inputs::generate()?,
    };
    for section in arguments {
        match section.as_str() {
            "libraries" => c_libraries::run(&inputs),
            "komm" => komm::run(inputs::text(&inputs))?,
            "browser" => browser::run(&inputs)?,
            "scaling" => scaling::run(),
            "worst" => worst_cases::run(inputs::text(&inputs)),
            other => return Err(format!("there is no section named {other}").into()),
        }
    }
    Ok(())
}
