// The lab's worker. It takes `{job, file}` and answers each with one message; crates/lab/src/job.rs
// has the jobs and their outcomes. The file is a Blob, or the recipe of a generated one.

import init, { run } from "programs:bitlens-worker.js";
import wasm from "programs:bitlens-worker_bg.wasm";

// A relative address is relative to this script. In the single file it is a data: URL.
const isLoaded = init({ module_or_path: new URL(wasm, location.href) }).then(
  () => true,
  () => false,
);

/** @param {{job: unknown, file: unknown}} message */
async function outcomeOf({ job, file }) {
  if (!(await isLoaded)) return { failure: "worker_not_loaded" };
  let contents = file;
  try {
    if (file instanceof Blob) contents = new Uint8Array(await file.arrayBuffer());
  } catch {
    return { failure: "file_unreadable" };
  }
  try {
    return run(job, contents);
  } catch {
    // A trap leaves the program's memory in an unknown state; the page starts another worker.
    return { failure: "worker_died" };
  }
}

onmessage = async ({ data }) => {
  const outcome = await outcomeOf(data);
  postMessage(outcome, { transfer: outcome instanceof Uint8Array ? [outcome.buffer] : [] });
};
