// Makes a site of wasm-bindgen's output:  assemble.mjs [--dev] PROGRAMS SITE
// The two folders may be the same, as they are when Trunk calls this.

import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { bundle, bundleSite, sha256 } from "./bundle.mjs";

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

const { values, positionals } = parseArgs({ options: { dev: { type: "boolean" } }, allowPositionals: true });
const [programs, folder] = positionals;
/** @type {import("./bundle.mjs").Plan} */
const plan = { programs, kind: values.dev ? "dev" : "release" };

const site = await bundleSite(plan);
if (plan.kind === "release") site.set("service-worker.js", await serviceWorker(plan, site));

rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });
for (const [name, content] of site) writeFileSync(join(folder, name), content);
