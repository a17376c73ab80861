// Starts the app, and lends it the few things that depend on how the site was packaged.

import { startWorker } from "bitlens:worker";
import init from "programs:bitlens-web.js";
import wasm from "programs:bitlens-web_bg.wasm";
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
  Object.assign(window, { bitlensHost: { fontCss, startWorker } });
  watchForCrashes();
  try {
    await init({ module_or_path: new URL(wasm, document.baseURI) });
  } catch (error) {
    return showFailure(isTrap(error) ? "crashed" : "notLoaded", error);
  }
  document.documentElement.dataset.started = "";
  if (OFFLINE_COPY) void keepOffline();
}

void start();
