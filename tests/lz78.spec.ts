import { expect, expectAccessible, test } from "./support/fixtures";
import { Lesson } from "./support/lesson";

test("the trie and the dictionary grow together, and shrink when stepping back", async ({ page }) => {
  const lesson = await Lesson.open(page, "#/lz78");
  await lesson.text.fill("aabab");
  await lesson.forwardTo("Node 1 has no branch for b");
  const twos = async () => (await lesson.labels()).filter((label) => label === "2").length;
  await lesson.forward();
  await expect(lesson.narration).toContainText("Send ⟨1,b⟩");
  await expect(lesson.narration).toContainText("2 entries, so the index widens to 1 bit.");
  await lesson.forward();
  await expect(lesson.narration).toContainText("ab becomes entry 2, a new leaf under node 1");
  // Under the text, in the trie and in the dictionary.
  expect(await twos()).toBe(3);
  await expectAccessible(page);
  await lesson.back();
  expect(await twos()).toBe(0);
  await lesson.toEnd();
  expect(await lesson.table()).toEqual([
    ["a", "⟨0,a⟩", "01100001", "1: a"],
    ["ab", "⟨1,b⟩", "1 01100010", "2: ab"],
    ["ab", "⟨2⟩", "10", "–"],
  ]);
});

test("indices can be whole bytes", async ({ page }) => {
  const lesson = await Lesson.open(page, "#/lz78?text=ab");
  await lesson.set("whole_bytes", true);
  await lesson.toEnd();
  await expect(lesson.narration).toContainText("2 symbols in 32 bits, more than the 16 uncoded");
});

test("typed tokens decode, and a bad index is explained", async ({ page }) => {
  const lesson = await Lesson.open(page, "#/lz78?direction=decode");
  await lesson.code.fill("(0,h) (0,a) (1,a) (3)");
  await lesson.forwardTo("The path down to node 3 spells ha");
  await lesson.code.fill("(0,h) (4,a)");
  await expect(page.getByText("Token 2 names entry 4, and by then only 0 to 1 can exist.").first()).toBeVisible();
});

test("a flipped bit shows its damage", async ({ page }) => {
  const lesson = await Lesson.open(page, "#/lz78?example=2&step=2");
  await lesson.press("Flip bit 1");
  await expect(lesson.code).toHaveValue("000011101100001000010");
  await expect(lesson.narration).toContainText("wrong from symbol 1");
});

test("practice diagnoses a token, and checks a whole list", async ({ page }) => {
  const lesson = await Lesson.open(page, "#/lz78?text=aabab&step=3&view=practice");
  await lesson.answer("(0,a)");
  await expect(lesson.verdict).toContainText("a longer entry fits too");
  await expect(await lesson.checkWork("(0,a) (1,b) (1,b)")).toContainText("a pair as the last token");
});
