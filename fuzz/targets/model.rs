//! Pasted model tables, and the weights in them.

#![no_main]

use bitlens_codec::model::Model;
use bitlens_lessons::kit::{file_text, model_table};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Ok(rows) = model_table::parse(&file_text::decode(bytes).0)
        && let Ok(model) = Model::from_weights(&rows)
    {
        assert_eq!((model.counts().len(), model.counts().iter().sum()), (rows.len(), model.total()));
        model.stray_sum();
    }
});
