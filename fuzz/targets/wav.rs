//! WAV chunks, in each of the three containers.

#![no_main]

libfuzzer_sys::fuzz_target!(|chunks: &[u8]| {
    for form in [b"RIFF", b"RIFX", b"RF64"] {
        bitlens_fuzz::check_media(&[&form[..], b"\0\0\0\0WAVE", chunks].concat());
    }
});
