// Makes a site of wasm-bindgen's output. As Trunk's hook, it makes the release in Trunk's staging
// folder; otherwise it makes dist-dev from what `scripts/build --dev` compiled.

import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bundle, bundleSite, licences, programsFolder, sha256 } from "./bundle.mjs";

/** @type {(plan: import("./bundle.mjs").Plan, site: import("./bundle.mjs").Files) => Promise<string>} */
function serviceWorker(plan, site) {
  const entries = [...site].sort(([a], [b]) => a.localeCompare(b, "en"));
  const files = entries.map(([name, content]) =>
    // Some hosts rewrite the pages that they serve, so only the other files are held to a hash.
    name === "index.html"
      ? { address: "./", integrity: "" }
      : { address: name, integrity: `sha256-${sha256(content).toString("base64")}` },
  );
  const name = sha256(Buffer.concat(entries.map(([, content]) => sha256(content)))).toString("hex").slice(0, 16);
  const define = { RELEASE: JSON.stringify({ name, files }) };
  return bundle(plan, site, { entryPoints: ["static/workers/service-worker.js"], define });
}

const staging = process.env.TRUNK_STAGING_DIR;
const folder = staging ?? "dist-dev";
const kind = staging ? "release" : "dev";
/** @type {import("./bundle.mjs").Plan} */
const plan = { kind, programs: programsFolder(kind) };

if (staging) {
  rmSync(plan.programs, { recursive: true, force: true });
  cpSync(staging, plan.programs, { recursive: true });
}

const site = await bundleSite(plan);
if (plan.kind === "release") site.set("service-worker.js", await serviceWorker(plan, site));
site.set("LICENSE.txt", licences());

rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });
for (const [name, content] of site) writeFileSync(join(folder, name), content);
