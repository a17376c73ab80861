// Starts the app, and lends it the few things that depend on how the site was packaged.

import { startWorker } from "bitlens:worker";
import { loadApi, loadWhole, startBundle } from "./bundles.js";
import { showFailure } from "./failure.js";
import { fontCss } from "./fonts.js";
import { keepOffline } from "./offline.js";

/** @param {unknown} error */
const isTrap = (error) => error instanceof WebAssembly.RuntimeError || error instanceof RangeError;

function watchForCrashes() {
  addEventListener("bitlens-panic", (event) => showFailure("crashed", /** @type {CustomEvent} */ (event).detail));
  // Running out of memory or stack traps without passing through Rust's panic hook.
  addEventListener("error", ({ error }) => isTrap(error) && showFailure("crashed", error));
  addEventListener("unhandledrejection", ({ reason }) => isTrap(reason) && showFailure("crashed", reason));
}

async function start() {
  if (typeof WebAssembly !== "object") return showFailure("noWasm");
  Object.assign(window, { bitlensHost: { fontCss, loadApi, loadWhole, startWorker } });
  watchForCrashes();
  try {
    await startBundle();
  } catch (error) {
    return showFailure(isTrap(error) ? "crashed" : "notLoaded", error);
  }
  if (OFFLINE_COPY) keepOffline().catch((error) => console.warn("bitlens will not work offline:", error));
}

void start();
