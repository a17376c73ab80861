//! Inputs that hurt match finders, as time per byte against that of text.

use bitlens_codec::Request;
use oorandom::Rand32;

use crate::inputs::Input;
use crate::native::{compress, settings};
use crate::report::{at_most, heading, row};
use crate::timing::best_times;

const SIZE: usize = 500_000;

fn random(symbols: u32) -> Vec<u8> {
    let mut generator = Rand32::new(1);
    (0..SIZE).map(|_| generator.rand_range(0..symbols) as u8).collect()
}

/// Runs of zeros, as in a scanned page: every chain of zeros is as long as the window.
fn runs() -> Vec<u8> {
    let run = |length: u8| std::iter::repeat_n(0, length.into()).chain([length % 3 + 1]);
    random(200).into_iter().flat_map(run).take(SIZE).collect()
}

pub fn run(text: &Input) {
    heading(
        &format!("Time per byte at S = 65,536, against {}", text.name),
        &["Coder", "Text, ns", "One byte", "Period 2", "Period 7", "Two symbols", "Noise", "Broken runs"],
    );
    let period = |period: usize| (0..SIZE).map(|at| b'a' + (at % period) as u8).collect();
    let inputs: [Vec<u8>; 6] = [period(1), period(2), period(7), random(2), random(256), runs()];
    for (codec, lookahead) in [("lz77", 16), ("lz77", 258), ("lzss", 16)] {
        for tie in ["nearest", "farthest"] {
            let request = Request::new(codec).with("search", 65_536).with("lookahead", lookahead);
            let settings = settings(&request.with("tie", tie));
            let mut least_text_time = f64::MAX;
            let mut cell = |bytes: &Vec<u8>| {
                let [text_time, time] =
                    best_times([&|| compress(&text.bytes, &settings), &|| compress(bytes, &settings)]);
                let text_time = text_time / text.bytes.len() as f64;
                least_text_time = least_text_time.min(text_time);
                at_most(time / SIZE as f64 / text_time, 10.0)
            };
            let mut cells: Vec<String> = inputs.iter().map(&mut cell).collect();
            cells.insert(0, format!("{:.1}", least_text_time * 1e6));
            row(&format!("{codec}, L = {lookahead}, {tie}"), &cells);
        }
    }
}
