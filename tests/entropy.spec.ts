import { expect, expectAccessible, test } from "./support/fixtures";
import { Lesson } from "./support/lesson";

test("surprisals are painted on the text, and their mean is the entropy", async ({ page }) => {
  const lesson = await Lesson.open(page, "#/entropy");
  await expect(lesson.narration).toContainText("a text of 10 holds 15.85 bits");
  await lesson.forwardTo("H = 1.485 bits");
  expect((await lesson.labels()).filter((label) => label === "2.32")).toHaveLength(3);
  await expectAccessible(page);
  await lesson.back();
  await expect(lesson.narration).toContainText("c is rare");

  await lesson.text.fill("xy".repeat(20));
  await lesson.forwardTo("Given the symbol before, a symbol of this text has 0 bits");
  await lesson.text.fill("xyzzy");
  await lesson.toEnd();
  await expect(lesson.figure).toContainText("Too short to trust");
});

test("the coin's chance is dragged, or moved by the keyboard", async ({ page }) => {
  const lesson = await Lesson.open(page, "#/entropy");
  await lesson.press("Coin");
  const slider = lesson.figure.getByRole("slider");
  const { x, y, width, height } = (await slider.boundingBox())!;
  await page.mouse.move(x + width / 4, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2, y + height / 2, { steps: 3 });
  await page.mouse.up();
  await expect(lesson.narration).toContainText("exactly 1 bit");
  await slider.press("ArrowRight");
  await expect(lesson.narration).toContainText("easier to guess");
});

test("typed lengths are measured, and their Kraft sum is drawn", async ({ page }) => {
  const lesson = await Lesson.open(page, "#/entropy");
  await lesson.set("lengths", "1 2 3");
  await lesson.forwardTo("The Kraft sum is 7/8");
  expect(await lesson.labels()).toEqual(expect.arrayContaining(["c → 110", "1/2", "1/4", "1/8"]));
  await lesson.toEnd();
  expect(await lesson.statistics()).toMatchObject({
    "Mean length": "1.700 bits/symbol",
    Redundancy: "0.215 bits/symbol",
    Efficiency: "87.4%",
    "Prefix-free": "Yes",
  });
  await lesson.set("lengths", "1 2");
  await expect(lesson.problem).toContainText("the model has 3 symbols");
});

test("codewords that are not prefix-free give two readings of the same bits", async ({ page }) => {
  const lesson = await Lesson.open(page, "#/entropy");
  await lesson.set("codewords", "0, 1, 01");
  await lesson.forwardTo("not prefix-free");
  await lesson.press("Decode");
  await lesson.code.fill("01");
  await lesson.toEnd();
  await expect(lesson.narration).toContainText("The same bits spell ab and c");
});

test("practice recognises an answer in nats", async ({ page }) => {
  const lesson = await Lesson.open(page, "#/entropy?example=1&view=practice");
  await lesson.answer("0,69");
  await expect(lesson.verdict).toContainText("nats");
});
