// Times the lab's worker and the browser's own gzip in Chromium, for crates/bench.
// It answers each line `{path, codec}` with a line `{encode, decode}`, in milliseconds.
// Without a codec, the times are those of CompressionStream and DecompressionStream.

import { readFile } from "node:fs/promises";
import { createInterface } from "node:readline";
import { chromium } from "@playwright/test";
import { chromiumOptions } from "../site/browsers.mjs";
import { serveFolder } from "../site/server.mjs";

/** @typedef {{encode: number, decode: number}} Times */

/** Runs in the page. @param {string} base64 */
function openFile(base64) {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  const page = /** @type {any} */ (globalThis);
  page.timed = { bytes, worker: page.timed?.worker ?? page.bitlensHost.startWorker() };
}

/** Runs in the page. @param {string} codec @returns {Promise<Times>} */
async function timeWorker(codec) {
  const { bytes, worker } = /** @type {any} */ (globalThis).timed;
  worker.postMessage({ job: { measure: { codec } }, file: new Blob([bytes]) });
  const { data } = await new Promise((resolve) => (worker.onmessage = resolve));
  if (!data.measurement?.verified) throw new Error(`${codec} failed: ${JSON.stringify(data)}`);
  return { encode: data.measurement.encode.ms, decode: data.measurement.decode.ms };
}

/** Runs in the page. Like the worker, it repeats until the clock can tell. @returns {Promise<Times>} */
async function timeStreams() {
  /** @param {CompressionStream | DecompressionStream} stream @param {BufferSource} input */
  async function through(stream, input) {
    const writer = stream.writable.getWriter();
    const written = Promise.all([writer.write(input), writer.close()]);
    const reader = stream.readable.getReader();
    const chunks = [];
    for (let next = await reader.read(); !next.done; next = await reader.read()) chunks.push(next.value);
    await written;
    return chunks;
  }
  /** @param {() => Promise<unknown>} work */
  async function mean(work) {
    const start = performance.now();
    let runs = 0;
    for (; performance.now() - start < 5; runs++) await work();
    return (performance.now() - start) / runs;
  }
  const { bytes } = /** @type {any} */ (globalThis).timed;
  const compress = () => through(new CompressionStream("gzip"), bytes);
  const file = await new Blob(await compress()).arrayBuffer();
  return { encode: await mean(compress), decode: await mean(() => through(new DecompressionStream("gzip"), file)) };
}

const server = await serveFolder(process.env.BITLENS_SITE ?? "dist");
const browser = await chromium.launch(chromiumOptions);
try {
  const page = await browser.newPage();
  await page.goto(server.url);
  await page.waitForSelector("html[data-started]");
  let openPath;
  for await (const line of createInterface({ input: process.stdin })) {
    const { path, codec } = JSON.parse(line);
    if (path !== openPath) await page.evaluate(openFile, await readFile(path, "base64"));
    openPath = path;
    console.log(JSON.stringify(await (codec ? page.evaluate(timeWorker, codec) : page.evaluate(timeStreams))));
  }
} finally {
  await browser.close();
  await server.close();
}
