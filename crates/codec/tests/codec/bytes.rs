//! Inputs and checks for the tests that work on bytes.

use std::io::Write;
use std::process::{Command, Stdio};

use oorandom::Rand32;
use proptest::prelude::*;

pub fn random(length: usize, symbols: u32) -> Vec<u8> {
    let mut generator = Rand32::new(length as u64);
    (0..length).map(|_| generator.rand_range(0..symbols) as u8).collect()
}

pub fn prose(length: usize) -> Vec<u8> {
    let words = ["the ", "window ", "slides ", "over ", "a ", "text, ", "and ", "códigos ", "repeat.\r\n"];
    let picks = random(length, words.len() as u32);
    picks.iter().flat_map(|&pick| words[usize::from(pick)].bytes()).take(length).collect()
}

/// Bytes from a small or large alphabet, with runs and repeats of many lengths and periods.
pub fn repetitive(pieces: usize) -> impl Strategy<Value = Vec<u8>> {
    let piece = (any::<u8>(), 1..40_usize, prop_oneof![4 => Just(0), 4 => 0..12_usize, 1 => 0..300_usize]);
    (prop::sample::select(&[1, 3, 255][..]), prop::collection::vec(piece, 0..pieces)).prop_map(
        |(mask, pieces)| {
            let mut bytes = Vec::new();
            for (byte, distance, length) in pieces {
                bytes.push(byte & mask);
                let distance = distance.min(bytes.len());
                (0..length).for_each(|_| bytes.push(bytes[bytes.len() - distance]));
            }
            bytes
        },
    )
}

/// Every shorter start of `file`, and `file` with each bit flipped.
pub fn damaged(file: &[u8]) -> impl Iterator<Item = Vec<u8>> {
    let flip = |bit: usize| {
        let mut copy = file.to_vec();
        copy[bit / 8] ^= 1 << (bit % 8);
        copy
    };
    (0..file.len()).map(|length| file[..length].to_vec()).chain((0..file.len() * 8).map(flip))
}

pub fn system_gzip(option: &str, input: &[u8]) -> Vec<u8> {
    let mut command = Command::new("gzip");
    let mut child =
        command.args(["-c", option]).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    let output = std::thread::scope(|scope| {
        scope.spawn(move || stdin.write_all(input).unwrap());
        child.wait_with_output().unwrap()
    });
    assert!(output.status.success(), "gzip {option} failed");
    output.stdout
}
