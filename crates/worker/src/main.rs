//! The wasm half of the lab's worker; `static/workers/lab.js` passes messages to it.
//!
//! It is a program apart from the page so that it can be compiled for speed rather than size,
//! counts only its own memory, and is downloaded only by those who open the lab.

use bitlens_lab::Probe;
use bitlens_lab::job::{Job, Outcome};
use bitlens_lab::test_set::Sample;
use js_sys::Uint8Array;
use peak_alloc::PeakAlloc;
use wasm_bindgen::prelude::*;

#[global_allocator]
static ALLOCATOR: PeakAlloc = PeakAlloc;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = performance)]
    fn now() -> f64;
}

struct Browser;

impl Probe for Browser {
    fn now_ms(&self) -> f64 {
        now()
    }

    fn restart_peak(&self) -> usize {
        ALLOCATOR.reset_peak_usage();
        ALLOCATOR.current_usage()
    }

    fn peak(&self) -> usize {
        ALLOCATOR.peak_usage()
    }
}

/// Does a [`Job`] on a file's bytes or on a [`Sample`], and returns bytes or an [`Outcome`].
#[wasm_bindgen]
pub fn run(job: JsValue, file: JsValue) -> Result<JsValue, JsValue> {
    let job: Job = serde_wasm_bindgen::from_value(job)?;
    let bytes = match file.dyn_into::<Uint8Array>() {
        Ok(bytes) => bytes.to_vec(),
        Err(sample) => serde_wasm_bindgen::from_value::<Sample>(sample)?.bytes(),
    };
    Ok(match job.run(&bytes, &Browser) {
        Outcome::Bytes(bytes) => Uint8Array::from(bytes.as_slice()).into(),
        outcome => serde_wasm_bindgen::to_value(&outcome)?,
    })
}

fn main() {}
