import { expect, expectAccessible, test } from "./support/fixtures";
import { Lesson } from "./support/lesson";

test("the list is cut split by split, and set beside Huffman's code and the entropy", async ({ page }) => {
  const lesson = await Lesson.open(page, "#/fano");
  await lesson.forwardTo("sets AB (22) against CDE (17)");
  await expect(lesson.workings).toContainText("|22 − 17| = 5 ✓");
  await expectAccessible(page);
  await lesson.back();
  await expect(lesson.narration).toContainText("weighs 39 in all");
  await lesson.forwardTo("The mean length");
  expect(await lesson.labels()).toEqual(expect.arrayContaining(["2.186", "2.231", "2.282"]));
  expect((await lesson.table()).map((row) => row[3])).toEqual(["00", "01", "10", "110", "111"]);
});

test("a typed text is encoded and comes back", async ({ page }) => {
  const lesson = await Lesson.open(page, "#/fano");
  await lesson.text.fill("banana");
  await lesson.toEnd();
  await lesson.press("Decode");
  await expect(lesson.code).toHaveValue("110100100");
  await lesson.toEnd();
  await expect(lesson.narration).toContainText("they spell banana");
});

test("practice weighs the cut that was picked", async ({ page }) => {
  const lesson = await Lesson.open(page, "#/fano?example=1&view=practice&step=1");
  await lesson.press("A | B");
  await expect(lesson.verdict).toContainText("15 against 24");
});
