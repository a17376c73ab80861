import { expect, expectAccessible, test } from "./support/fixtures";
import { Lesson } from "./support/lesson";

test("the bars follow the text as it is typed, with the model apart", async ({ page }) => {
  const lesson = await Lesson.open(page, "#/compare");
  await lesson.text.fill("abracadabra");
  await expect.poll(() => lesson.labels()).toEqual(expect.arrayContaining(["entropy: 22.4 bits", "33", "23 + 13"]));
  await lesson.forward(5);
  await lesson.back();
  await expect(lesson.narration).toContainText("Huffman's 23 bits");
  expect((await lesson.labels()).join(" ")).toContain("Huffman: 1 to 3 bits a 1 b 3 r 3 a 1");
  await expectAccessible(page);
});

test("a bar opens its lesson on the same text and settings", async ({ page }) => {
  const lesson = await Lesson.open(page, "#/compare?text=banana+bandana&search=8&lookahead=4&step=last");
  const [, payload] = (await lesson.table()).find(([code]) => code === "LZ77")!;
  await lesson.press("LZ77: open the lesson on this text");
  await expect(page).toHaveURL(/#\/lz77\?/);
  await expect(lesson.text).toHaveValue("banana bandana");
  await lesson.toEnd();
  await expect(lesson.narration).toContainText(`${payload} bits`);
});

test("a long text can be moved through", async ({ page }) => {
  const lesson = await Lesson.open(page, "#/compare");
  await lesson.text.fill("a".repeat(9999) + "§");
  const slider = page.getByRole("slider", { name: "Move through the text" });
  await expect(slider).toBeVisible();
  expect(await lesson.labels()).not.toContain("§");
  const { width } = (await slider.boundingBox())!;
  await slider.click({ position: { x: width - 2, y: 10 } });
  await expect.poll(() => lesson.labels()).toContain("§");
});

test("the comparison exports as JSON", async ({ page }) => {
  const lesson = await Lesson.open(page, "#/compare?example=2");
  const trace = JSON.parse(String(await lesson.export("Trace as JSON")));
  expect(trace.codes[3]).toMatchObject({ code: "huffman", cost: { payload_bits: 23, model_bits: 13 } });
});

test("practice asks for a codeword's length", async ({ page }) => {
  const lesson = await Lesson.open(page, "#/compare?example=2&step=1&view=practice");
  await lesson.answer("1");
  await expect(lesson.verdict).toContainText("Its surprisal is 1.14 bits, and Shannon rounds up.");
});
