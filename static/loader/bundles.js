// The app comes as two programs: a small one for the opening lesson, and the whole. Builds that are
// not downloaded, the single file and the one for development, use the whole under both names.
// Loading the whole defines `window.bitlens`; a program shows nothing until its `mount` is called.

import * as first from "programs:bitlens-first.js";
import firstWasm from "programs:bitlens-first_bg.wasm";
import * as whole from "programs:bitlens-web.js";
import wholeWasm from "programs:bitlens-web_bg.wasm";
import { download, downloadNow } from "./download.js";
import { hasOfflineCopy, whenCopied } from "./offline.js";

/** As in src/bin/bitlens-first.rs. The empty route is LZ77. */
const FIRST_ROUTES = ["", "lz77"];

const needsWhole = () => !FIRST_ROUTES.includes(location.hash.split("?")[0].replace(/^[#/]+|\/+$/g, ""));

/** @param {boolean} isStarted */
const markStarted = (isStarted) => document.documentElement.toggleAttribute("data-started", isStarted);

/** The traces of all codecs would not fit the first download, yet `trace` must answer at once. */
const standIn = {
  /** @param {unknown} request */
  trace(request) {
    if (window.bitlens === standIn) whole.initSync({ module: downloadNow(wholeWasm) });
    return window.bitlens.trace(request);
  },
};

/** Runs the small program where it will do and saves a download: an offline copy has the whole at hand. */
export async function startBundle() {
  const [program, wasm] = needsWhole() || hasOfflineCopy() ? [whole, wholeWasm] : [first, firstWasm];
  await program.default({ module_or_path: await download(wasm) });
  window.bitlens ??= standIn;
  // Chromium sends a blocking request past the service worker, so the stand-in cannot work offline.
  whenCopied(() => loadApi().catch(() => undefined));
  program.mount();
  markStarted(true);
}

/** Loads the whole program without blocking the page, and without showing it. */
export async function loadApi() {
  if (window.bitlens !== standIn) return;
  const module = await WebAssembly.compile(await (await download(wholeWasm)).arrayBuffer());
  // This does nothing if a script's call has loaded the program meanwhile.
  whole.initSync({ module });
}

/** For the first program, on a route that it lacks. The whole ends it, and reads its state from the address. */
export async function loadWhole() {
  markStarted(false);
  try {
    await loadApi();
    // The user may have gone back meanwhile, and be typing.
    if (needsWhole()) whole.mount();
  } finally {
    markStarted(true);
  }
}
