// Takes the pictures in docs/images from a built site:  node scripts/screenshots.mjs [FOLDER]

import { chromium } from "@playwright/test";
import { chromiumOptions } from "./site/browsers.mjs";
import { serveFolder } from "./site/server.mjs";

const PICTURES = {
  lz77: "#/lz77?step=11",
  arithmetic: "#/arithmetic?step=6",
};

const server = await serveFolder(process.argv[2] ?? "dist");
const browser = await chromium.launch(chromiumOptions);
try {
  for (const [name, address] of Object.entries(PICTURES)) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, locale: "en-US", reducedMotion: "reduce" });
    await page.goto(server.url + address);
    await page.locator("html[data-started] .figure text").first().waitFor();
    await page.evaluate(() => document.fonts.ready.then(() => {}));
    await page.screenshot({ path: `docs/images/${name}.png` });
    await page.close();
  }
} finally {
  await browser.close();
  await server.close();
}
