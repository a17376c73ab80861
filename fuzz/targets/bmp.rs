//! BMP headers.

#![no_main]

libfuzzer_sys::fuzz_target!(|rest: &[u8]| bitlens_fuzz::check_media(&[b"BM", rest].concat()));
