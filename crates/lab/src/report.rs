//! Results as records with named columns, for CSV and JSON.

use serde::Serialize;

use crate::{Facts, Measurement};

/// One value of a record.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(untagged)]
pub enum Cell<'a> {
    /// A name.
    Text(&'a str),
    /// A size.
    Count(u64),
    /// A time or a ratio, which an empty file may lack.
    Real(Option<f64>),
    /// Yes or no.
    Flag(bool),
}

/// The name of each value of a [`record`].
pub const COLUMNS: [&str; 17] = [
    "file",
    "type",
    "codec",
    "original_bytes",
    "compressed_bytes",
    "payload_bits",
    "model_bits",
    "compressed_over_original",
    "original_over_compressed",
    "percent_saved",
    "bits_per_byte",
    "entropy_bits_per_byte",
    "encode_ms",
    "decode_ms",
    "encode_peak_bytes",
    "decode_peak_bytes",
    "round_trip",
];

/// One file under one codec.
pub type Record<'a> = [Cell<'a>; COLUMNS.len()];

/// The values of the [`COLUMNS`].
pub fn record<'a>(file: &'a str, facts: &Facts, codec: &'a str, measured: &Measurement) -> Record<'a> {
    [
        Cell::Text(file),
        Cell::Text(facts.kind.name()),
        Cell::Text(codec),
        Cell::Count(measured.original_bytes),
        Cell::Count(measured.compressed_bytes),
        Cell::Count(measured.payload_bits),
        Cell::Count(measured.model_bits),
        Cell::Real(measured.ratio()),
        Cell::Real(measured.factor()),
        Cell::Real(measured.saving()),
        Cell::Real(measured.bits_per_byte()),
        Cell::Real(Some(facts.entropy)),
        Cell::Real(Some(measured.encode.ms)),
        Cell::Real(Some(measured.decode.ms)),
        Cell::Count(measured.encode.peak_bytes),
        Cell::Count(measured.decode.peak_bytes),
        Cell::Flag(measured.verified),
    ]
}

/// The [`COLUMNS`] and then the records, each name made safe by `quote`. With `decimal_commas`,
/// semicolons part the fields, as spreadsheets in those countries expect.
pub fn csv(records: &[Record<'_>], decimal_commas: bool, quote: fn(&str) -> String) -> String {
    let (separator, point) = if decimal_commas { (";", ",") } else { (",", ".") };
    let field = |cell| match cell {
        Cell::Text(text) => quote(text),
        Cell::Count(count) => count.to_string(),
        Cell::Real(Some(real)) => format!("{real:.6}").replace('.', point),
        Cell::Real(None) => String::new(),
        Cell::Flag(flag) => flag.to_string(),
    };
    let lines = records.iter().map(|record| record.map(field).join(separator));
    std::iter::once(COLUMNS.join(separator)).chain(lines).map(|line| line + "\r\n").collect()
}
