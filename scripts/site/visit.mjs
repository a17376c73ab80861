// Opens a running site in Chromium, and fails unless its first lesson steps to the end:  visit.mjs URL

import { chromium, expect } from "@playwright/test";
import { chromiumOptions } from "./browsers.mjs";

const browser = await chromium.launch(chromiumOptions);
try {
  const page = await browser.newPage({ locale: "en-US" });
  await page.goto(process.argv[2]);
  await page.getByRole("button", { name: "Last step" }).click();
  await expect(page.locator(".figure")).toContainText("⟨4,5,d⟩");
} finally {
  await browser.close();
}
