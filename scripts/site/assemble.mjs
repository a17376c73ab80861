// Makes a site of wasm-bindgen's output. As Trunk's hook, it makes the release in Trunk's staging
// folder; otherwise it makes dist-dev from what `scripts/build --dev` compiled.

import { cpSync, rmSync } from "node:fs";
import { bundleSite, programsFolder } from "./bundle.mjs";
import { writeSite } from "./site.mjs";

const staging = process.env.TRUNK_STAGING_DIR;
const folder = staging ?? "dist-dev";
const kind = staging ? "release" : "dev";
/** @type {import("./bundle.mjs").Plan} */
const plan = { kind, programs: programsFolder(kind) };

// The single file is made from these later.
if (staging) {
  rmSync(plan.programs, { recursive: true, force: true });
  cpSync(staging, plan.programs, { recursive: true });
}

await writeSite(plan, await bundleSite(plan), folder);
