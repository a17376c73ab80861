use std::hint::black_box;

use serde::{Deserialize, Serialize};

/// Work is repeated for this many ticks of the clock, so that rounding moves its time by 2% at most.
const LEAST_TICKS: f64 = 50.0;
const LEAST_MS: f64 = 5.0;
/// A first run this long is not worth repeating: warming up was a small part of it.
const LONG_MS: f64 = 100.0;

/// The clock and the allocator of the program that measures.
pub trait Probe {
    /// Milliseconds since any fixed moment. It may advance in coarse ticks, as browsers' clocks do.
    fn now_ms(&self) -> f64;

    /// Forgets the peak so far, and returns the bytes that are allocated now.
    fn restart_peak(&self) -> usize;

    /// The most bytes that were allocated at once since [`Probe::restart_peak`].
    fn peak(&self) -> usize;
}

/// What some work took.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Cost {
    /// The mean time of a run.
    pub ms: f64,
    /// The most that it had allocated at once: its output counts, and its input does not.
    pub peak_bytes: u64,
}

/// Does `work` once for its result and memory, then again until the clock can resolve its time.
pub fn cost_of<T>(probe: &dyn Probe, work: impl Fn() -> T) -> (T, Cost) {
    let before = next_tick(probe);
    let start = next_tick(probe);
    let least_ms = LEAST_MS.max(LEAST_TICKS * (start - before));

    let allocated = probe.restart_peak();
    let result = work();
    let peak_bytes = probe.peak().saturating_sub(allocated) as u64;
    let mut ms = probe.now_ms() - start;

    if ms < least_ms.max(LONG_MS) {
        let start = next_tick(probe);
        // Batches double, so that reading the clock is no part of the time of a tiny file.
        let (mut runs, mut elapsed) = (0u32, 0.0);
        while elapsed < least_ms {
            let batch = runs.max(1);
            (0..batch).for_each(|_| drop(black_box(work())));
            runs += batch;
            elapsed = probe.now_ms() - start;
        }
        ms = elapsed / f64::from(runs);
    }
    (result, Cost { ms, peak_bytes })
}

fn next_tick(probe: &dyn Probe) -> f64 {
    let before = probe.now_ms();
    loop {
        let now = probe.now_ms();
        if now > before {
            return now;
        }
    }
}
