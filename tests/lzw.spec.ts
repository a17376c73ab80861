import { expect, expectAccessible, test } from "./support/fixtures";
import { Lesson } from "./support/lesson";

test("TOBEORNOT gives the textbook's codes, with the decoder one entry behind", async ({ page }) => {
  const lesson = await Lesson.open(page, "#/lzw");
  await lesson.forwardTo("The encoder adds OB as entry 257");
  expect((await lesson.labels()).join(" ")).toMatch(/Encoder.* 256 T O 257 O B Decoder.* 256 T O 257 O \?/);
  await expectAccessible(page);
  await lesson.back();
  await expect(lesson.narration).toHaveText("Send 79, the code of O. Codes now reach 256, so they widen to 9 bits.");
  await lesson.toEnd();
  const codes = (await lesson.table()).map((row) => row[1]).join(" ");
  expect(codes).toBe("84 79 66 69 79 82 78 79 84 256 258 260 265 259 261 263");
});

test("the code that comes before it is defined has a step of its own", async ({ page }) => {
  const lesson = await Lesson.open(page, "#/lzw");
  await lesson.example(/abababa/);
  await lesson.press("Decode");
  await lesson.forwardTo("The decoder has not finished that entry!");
  await lesson.forward();
  await expect(lesson.narration).toContainText("That phrase is this very entry, so the symbol is a.");
  await expect(lesson.litLine).toContainText("if c is open");
});

test("a bounded dictionary resets, and a new text leaves the example's bound behind", async ({ page }) => {
  const lesson = await Lesson.open(page, "#/lzw?example=4");
  await lesson.forwardTo("All 8 codes are in use");
  await lesson.forward();
  await expect(lesson.narration).toContainText("The next code takes 2 bits.");
  await lesson.text.fill("ação");
  await lesson.toEnd();
  await expect(lesson.narration).toContainText("6 symbols in 53 bits");
});

test("typed codes decode, and a flipped bit can stop the decoder", async ({ page }) => {
  const lesson = await Lesson.open(page, "#/lzw?example=2&direction=decode");
  await lesson.code.fill("0 1 2 4");
  await lesson.forwardTo("The next is 4.");
  await lesson.press("Flip bit 8");
  await expect(lesson.narration).toContainText("Token 4 names entry 5, and by then only 0 to 4 can exist.");
});

test("practice names the convention under which the codes are right", async ({ page }) => {
  const lesson = await Lesson.open(page, "#/lzw?example=2&view=practice");
  await lesson.answer("0");
  await expect(lesson.verdict).toContainText("Right");
  await expect(await lesson.checkWork("1, 2, 3, 5")).toContainText("codes from 1");
});
