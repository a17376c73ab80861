import { readFileSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, open, siteFolder, test } from "./support/fixtures";

const BUDGET = 350_000;

test("all that loads before the first lesson can be stepped fits the download budget", async ({ page }) => {
  // Every font counts, whether or not the first step happens to use it.
  const files = new Set(readdirSync(siteFolder).filter((name) => name.endsWith(".woff2")));
  page.on("request", (request) => files.add(basename(new URL(request.url()).pathname) || "index.html"));
  await open(page);

  const sizes = [...files].map((name) => ({
    name,
    gzipped: gzipSync(readFileSync(join(siteFolder, name)), { level: 9 }).length,
  }));
  const total = sizes.reduce((sum, { gzipped }) => sum + gzipped, 0);
  console.table([...sizes, { name: "total", gzipped: total }]);
  expect(sizes.filter(({ name }) => name.endsWith(".wasm"))).toHaveLength(1);
  expect(total).toBeLessThanOrEqual(BUDGET);
});
