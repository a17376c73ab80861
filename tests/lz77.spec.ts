import { expect, expectAccessible, test } from "./support/fixtures";
import { Lesson } from "./support/lesson";

const tokensOf = async (lesson: Lesson) => (await lesson.table()).map((row) => row.find((cell) => cell.startsWith("⟨")));

test("the app opens on the worked example, and steps through it both ways", async ({ page }) => {
  const lesson = await Lesson.open(page, "");
  await expect(lesson.text).toHaveValue("dabrarrarrad");
  expect(await lesson.labels()).toEqual(expect.arrayContaining(["search buffer, S = 7", "window, W = 7 + 6 = 13"]));

  await lesson.forwardTo("From p = 3, a matches, then c ≠ b");
  await expect(lesson.litLine).toContainText("try each start");
  await lesson.forwardTo("000|100|01110010");
  expect(await lesson.labels()).toEqual(
    expect.arrayContaining(["p = 0 (7 back)", "⟨0,4,r⟩", "⌈log₂ 7⌉ = 3", "28 bits for 6 symbols · 48 uncoded"]),
  );
  await expectAccessible(page);
  await lesson.back(2);
  await expect(lesson.narration).toContainText("p = 0 gives the longest match: abra");

  await lesson.forwardTo("runs 2 cells into the lookahead");
  await lesson.toEnd();
  expect(await tokensOf(lesson)).toEqual(["⟨6,0,d⟩", "⟨0,4,r⟩", "⟨4,5,d⟩"]);
  await lesson.preset("Sayood");
  await lesson.toEnd();
  expect(await tokensOf(lesson)).toEqual(["⟨0,0,d⟩", "⟨7,4,r⟩", "⟨3,5,d⟩"]);
});

test("a new text leaves the example's alphabet behind, and its bytes stand under their character", async ({ page }) => {
  const lesson = await Lesson.open(page, "#/lz77?example=3");
  await lesson.text.fill("çaç 😀");
  await lesson.toEnd();
  expect(await lesson.labels()).toEqual(expect.arrayContaining(["ç", "C3", "A7", "␣", "😀", "F0"]));
  await expect(lesson.narration).toContainText("The output is larger");

  await lesson.set("source", "The text's own characters");
  await lesson.toEnd();
  expect((await lesson.statistics()).Symbols).toBe("5");
});

test("the four stages can be seen together", async ({ page }) => {
  const lesson = await Lesson.open(page, "#/lz77?example=1");
  await lesson.press("Show the four stages");
  await expect(lesson.figure).toContainText("tokens_to_source");
  const second = (await lesson.labels()).filter((label) => ["abrar", "⟨0,4,r⟩", "000|100|01110010"].includes(label));
  expect(second).toEqual(["abrar", "⟨0,4,r⟩", "000|100|01110010", "⟨0,4,r⟩", "abrar"]);
  await lesson.press("Back to the window");
  await expect(lesson.figure).toContainText("search buffer");
});

test("the decoder copies cell by cell, from the encoder's bits or from typed tokens", async ({ page }) => {
  const lesson = await Lesson.open(page, "#/lz77?example=1");
  await lesson.press("Decode");
  await expect(lesson.code).toHaveValue("11000001100100 00010001110010 10010101100100");
  await lesson.forwardTo("Cell 4 of 5: r comes from a cell that this same copy has just written");
  await lesson.toEnd();
  await expect(lesson.narration).toContainText("rebuilt the text exactly");

  await lesson.code.fill("<6, 0, 'h'> (6,4,!)");
  await lesson.toEnd();
  await expect(lesson.narration).toContainText("6 symbols, hhhhh!");
});

test("a clicked bit flips and shows the damage, and a second click mends it", async ({ page }) => {
  const lesson = await Lesson.open(page, "#/lz77?example=1");
  await lesson.forwardTo("000|100|01110010");
  await lesson.press("Flip bit 28");
  await expect(lesson.narration).toContainText("2 of 12 symbols are wrong");
  await expect(lesson.figure).toContainText("original text");
  await lesson.press("Flip bit 28");
  await expect(lesson.narration).toContainText("rebuilt the text exactly");
});

test("each bad input has its own message, and the page goes on", async ({ page }) => {
  const lesson = await Lesson.open(page, "#/lz77?example=5");
  await lesson.set("search", 0);
  await expect(lesson.problem).toContainText("at least 1");
  await lesson.set("search", 65_537);
  await expect(lesson.problem).toContainText("the limit is 65,536");
  await lesson.set("search", 8);
  await lesson.set("symbols", "xy");
  await expect(lesson.problem).toContainText("!, at position 8, is not in the alphabet");
  await lesson.set("symbols", "");

  await lesson.press("Decode");
  for (const [code, message] of [
    ["(0,0,a)(9,1,b)", "outside the search buffer"],
    ["0000 000 0110", "stops inside it, after 11 of its 15 bits"],
  ] as const) {
    await lesson.code.fill(code);
    await expect(lesson.notices).toContainText(message);
  }
});

test("10,000 symbols run in the largest window, which folds its middle", async ({ page }) => {
  const lesson = await Lesson.open(page, "#/lz77?v=1&text=a&search=65536&lookahead=16&fill=zeros");
  await lesson.text.fill("to be, or ".repeat(1000));
  await expect(lesson.figure).toContainText("65535");
  expect(await lesson.labels()).toContain("…");
  await lesson.toEnd();
  expect((await lesson.statistics()).Symbols).toBe("10,000");
  await lesson.text.fill("a".repeat(10_001));
  await expect(lesson.problem).toContainText("up to 10,000");
});

test("practice diagnoses an answer, and offers the convention under which it is right", async ({ page }) => {
  const lesson = await Lesson.open(page, "#/lz77?example=1&view=practice&step=12");
  await lesson.answer("(6,1,a)");
  await expect(lesson.verdict).toContainText("a longer one");
  await lesson.answer("(4,3,r)");
  await expect(lesson.verdict).toContainText("run on into the lookahead");
  await lesson.answer("(3,5,d)");
  await lesson.press("Switch to it");
  await expect(lesson.button(/^Settings:/)).toContainText("p as a distance back");
});

test("a whole piece of work is checked", async ({ page }) => {
  const lesson = await Lesson.open(page, "#/lz77?example=1");
  await expect(await lesson.checkWork("6,0,d\n0,4,r\n4,3,r")).toContainText("token 3, which should be ⟨4,5,d⟩");
  await expect(await lesson.checkWork("⟨0;0;d⟩ ⟨7;4;r⟩ ⟨3;5;d⟩")).toContainText("p as a distance back");
  await expect(await lesson.checkWork("[(6, 0, 100), (0, 4, np.int64(114)), (4, 5, 100)]")).toContainText("Right");
});
