//! The page's end of the worker. It has one job at a time, and dropping it ends that job at once.

use bitlens_lab::job::{Job, Outcome};
use gloo_events::EventListener;
use js_sys::{Function, Object, Uint8Array};
use serde::Serialize;
use serde_wasm_bindgen::Serializer;
use wasm_bindgen::prelude::*;
use yew::Callback;

use super::experiment::Source;
use crate::browser::{get, set, window};

// static/workers/lab.js reports the same kinds.
pub const NOT_LOADED: &str = "worker_not_loaded";
pub const DIED: &str = "worker_died";

pub struct Worker {
    port: web_sys::Worker,
    _listeners: [EventListener; 2],
}

impl Worker {
    pub fn start(report: &Callback<Outcome>) -> Result<Self, JsValue> {
        let start: Function = get(&get(&window(), "bitlensHost"), "startWorker").dyn_into()?;
        let port: web_sys::Worker = start.call0(&JsValue::NULL)?.unchecked_into();
        let on = |name: &'static str, read: fn(&JsValue) -> Outcome| {
            let report = report.clone();
            EventListener::new(&port, name, move |event| report.emit(read(event)))
        };
        // A script that could not be fetched gives an event with no message.
        let failure = |event: &JsValue| {
            Outcome::Failure(if get(event, "message").is_string() { DIED } else { NOT_LOADED }.into())
        };
        let _listeners = [on("message", |event| outcome(get(event, "data"))), on("error", failure)];
        Ok(Self { port, _listeners })
    }

    pub fn post(&self, job: &Job, source: &Source) -> Result<(), JsValue> {
        let plain = Serializer::json_compatible();
        let file = match source {
            Source::Picked(file) => file.into(),
            Source::Generated(sample) => sample.serialize(&plain)?,
        };
        let message = Object::new().into();
        set(&message, "job", &job.serialize(&plain)?);
        set(&message, "file", &file);
        self.port.post_message(&message)
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.port.terminate();
    }
}

fn outcome(data: JsValue) -> Outcome {
    match data.dyn_into::<Uint8Array>() {
        Ok(bytes) => Outcome::Bytes(bytes.to_vec()),
        Err(data) => serde_wasm_bindgen::from_value(data).unwrap_or_else(|_| Outcome::Failure(DIED.into())),
    }
}
