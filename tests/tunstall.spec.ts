import { expect, expectAccessible, test } from "./support/fixtures";
import { Lesson } from "./support/lesson";

test("the tree grows leaf by leaf, then the text is cut into words", async ({ page }) => {
  const lesson = await Lesson.open(page, "#/tunstall");
  await lesson.forward(2);
  expect(await lesson.labels()).toEqual(expect.arrayContaining(["AAA", "0.216", "7 of the 8 codewords taken"]));
  await expectAccessible(page);
  await lesson.back();
  expect(await lesson.labels()).not.toContain("AAA");
  await lesson.forwardTo("It is word number 5, sent as 101");
  const words = (await lesson.table()).slice(2).map((row) => row[0]);
  expect(words).toEqual(["AAA", "AAB", "AAC", "AB", "AC", "B", "C"]);
});

test("a text that ends inside the tree decodes exactly, and a flipped bit spoils one word", async ({ page }) => {
  const lesson = await Lesson.open(page, "#/tunstall");
  await lesson.text.fill("BACA");
  await lesson.press("Decode");
  await lesson.toEnd();
  await expect(lesson.narration).toContainText("they spell BACA.");
  await lesson.press("Flip bit 1");
  await expect(lesson.narration).toContainText("spoiled 1 codeword");
});

test("a block too small for the alphabet is explained and can be mended", async ({ page }) => {
  const lesson = await Lesson.open(page, "#/tunstall");
  await lesson.set("block", 1);
  await expect(lesson.problem).toContainText("the 3 symbols need one each");
  await lesson.problem.getByRole("button", { name: "Use 2 bits" }).click();
  await expect(lesson.figure).toContainText("3 of the 4 codewords taken");
});

test("practice gives the probability of a leaf picked wrongly", async ({ page }) => {
  const lesson = await Lesson.open(page, "#/tunstall?example=1&view=practice");
  await lesson.answer("B");
  await expect(lesson.verdict).toContainText("B has p = 0.3");
});
