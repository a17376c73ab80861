import { gunzipSync, gzipSync } from "node:zlib";
import type { Page } from "@playwright/test";
import { expect, expectAccessible, test } from "./support/fixtures";
import { Lesson } from "./support/lesson";

async function drop(page: Page, file: Buffer) {
  const dataTransfer = await page.evaluateHandle((bytes) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(bytes)], "text.gz"));
    return transfer;
  }, [...file]);
  await page.locator(".figure").dispatchEvent("drop", { dataTransfer });
}

test("a typed text becomes a real gzip file, shown from header to checksum", async ({ page }) => {
  const lesson = await Lesson.open(page, "#/deflate");
  await lesson.text.fill("blah blah blah!");
  expect(await lesson.labels()).toEqual(expect.arrayContaining(["LZ77 alone", "78 bits", "LZ77 + Huffman (10 bits of tables and marks)", "71 bits"]));
  await lesson.forwardTo("It is fixed");
  await lesson.forwardTo("The copy runs into its own output: 9 bytes for 13 bits.");
  expect(await lesson.labels()).toEqual(expect.arrayContaining(["⟨9,5⟩", "9 bytes from 5 back", "d 5–6"]));
  await expectAccessible(page);
  await lesson.back();
  await expect(lesson.narration).toContainText("0000111 means 9");
  await lesson.forwardTo("the decoded text gives the same");
  await lesson.press("Decode");
  const file = Buffer.from((await lesson.code.inputValue()).replaceAll(" ", ""), "hex");
  expect(String(gunzipSync(file))).toBe("blah blah blah!");
});

test("a dropped file of zlib's is opened, and a damaged one is shown up to its fault", async ({ page }) => {
  const text = Array.from({ length: 300 }, (_, line) => `line ${line * line}\n`).join("");
  const file = gzipSync(text);
  const lesson = await Lesson.open(page, "#/deflate");
  await drop(page, file);
  await expect(lesson.narration).toContainText(`this file of ${file.length} bytes`);
  await lesson.forwardTo("It is dynamic");
  await lesson.toEnd();
  expect(await lesson.statistics()).toMatchObject({ "Text so far": `${text.length} bytes` });

  await drop(page, file.subarray(0, 200));
  await expect(lesson.narration).toContainText("cannot be read to its end");
  await lesson.toEnd();
  await expect(lesson.narration).toHaveText("The decoder stops. The file is cut short.");

  await drop(page, Buffer.concat([file, Buffer.alloc(40_000)]));
  await expect(page.getByText(/this lesson opens up to 32,768/)).toBeVisible();
});

test("the checksum catches a flipped bit", async ({ page }) => {
  const lesson = await Lesson.open(page, "#/deflate?text=abc&step=8");
  await lesson.figure.locator("text", { has: page.locator("title", { hasText: /^Flip bit 90$/ }) }).click();
  await expect(lesson.narration).toContainText("is the codeword of the literal c");
  await lesson.toEnd();
  await expect(lesson.narration).toContainText("does not give the file's checksum");
});

test("practice explains a copy that overlaps", async ({ page }) => {
  const lesson = await Lesson.open(page, "#/deflate?text=hahahaha&direction=decode&step=9&view=practice");
  await lesson.answer("ha");
  await expect(lesson.verdict).toContainText("goes on into the bytes that it has just written");
});
