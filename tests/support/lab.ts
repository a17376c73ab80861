import { readFile } from "node:fs/promises";
import type { Locator, Page } from "@playwright/test";
import { expect, open } from "./fixtures";

type Upload = Parameters<Locator["setInputFiles"]>[0];

export const textFile = (name: string, content: string | Buffer) => ({
  name,
  mimeType: "application/octet-stream",
  buffer: Buffer.from(content),
});

/** The lab as its user meets it, in English. */
export class Lab {
  readonly status;
  readonly notices;
  readonly files;
  readonly card;
  readonly chart;

  constructor(readonly page: Page) {
    this.status = page.locator(".lab-progress").getByRole("status");
    this.notices = page.locator(".lab-notices");
    this.files = page.locator(".lab-files button");
    this.card = page.locator(".lab-card");
    this.chart = page.locator(".lab-chart svg");
  }

  static async open(page: Page, site = "") {
    await open(page, `${site}#/lab`);
    return new Lab(page);
  }

  async press(name: string) {
    await this.page.getByRole("button", { name, exact: true }).click();
  }

  async upload(files: Upload) {
    await this.page.locator(".drop input").setInputFiles(files);
  }

  async done(measurements: number) {
    await expect(this.status).toHaveText(new RegExp(`: ${measurements} me`), { timeout: 80_000 });
  }

  /** Leaves only these codecs ticked. */
  async choose(...codecs: string[]) {
    await this.page.locator("summary", { hasText: "Codecs" }).click();
    await this.page.getByLabel("All", { exact: true }).uncheck();
    for (const codec of codecs) await this.page.getByLabel(codec, { exact: true }).check();
  }

  /** A table's cells, by row heading and then column heading. */
  async table(index = 0): Promise<Record<string, Record<string, string>>> {
    const [headings, ...rows] = await this.page
      .locator(".lab table")
      .nth(index)
      .evaluate((table: HTMLTableElement) => [...table.rows].map((row) => [...row.cells].map((cell) => cell.textContent!)));
    return Object.fromEntries(rows.map((row) => [row[0], Object.fromEntries(row.map((cell, at) => [headings[at], cell]))]));
  }

  /** The file that a button saves. */
  async save(button: string) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.press(button)]);
    return textFile(download.suggestedFilename(), await readFile(await download.path()));
  }
}
