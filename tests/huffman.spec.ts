import { expect, expectAccessible, test } from "./support/fixtures";
import { Lesson } from "./support/lesson";

const codewordsOf = async (lesson: Lesson) =>
  Object.fromEntries((await lesson.table()).filter((row) => row[3]).map((row) => [row[0], row[3]]));

test("the tree is built merge by merge, read, made canonical and sent", async ({ page }) => {
  const lesson = await Lesson.open(page, "#/huffman");
  await lesson.forwardTo("The two lightest, F (5) and E (9)");
  await expect(lesson.workings).toContainText("5 + 9 = 14");
  await lesson.forward();
  await expect(lesson.narration).toContainText("to place 3");
  await lesson.back();
  await expect(lesson.litLine).toContainText("merge the last two");
  await expectAccessible(page);

  await lesson.forwardTo("The mean length is 2.24 bits");
  expect(await codewordsOf(lesson)).toEqual({ A: "0", B: "101", C: "100", D: "111", E: "1101", F: "1100" });
  await lesson.forwardTo("1110 + 1 = 1111");
  await lesson.toEnd();
  expect(await lesson.labels()).toEqual(
    expect.arrayContaining(["0 + 16 = 16 bits", "29 + 16 = 45 bits", "21 + 16 = 37 bits"]),
  );
});

test("a typed text is counted, and all forty leaves of a large tree are drawn", async ({ page }) => {
  const lesson = await Lesson.open(page, "#/huffman");
  await lesson.text.fill("ação");
  await lesson.toEnd();
  expect(await codewordsOf(lesson)).toEqual({ a: "11", o: "10", ã: "01", ç: "00" });

  await lesson.example(/Forty leaves/);
  await lesson.forwardTo("The tree is complete");
  const symbols = new Set((await lesson.text.inputValue()).replaceAll(" ", "␣"));
  expect(symbols.size).toBe(40);
  expect(await lesson.labels()).toEqual(expect.arrayContaining([...symbols]));
});

test("decoding walks down the tree, and a flipped bit shows its damage", async ({ page }) => {
  const lesson = await Lesson.open(page, "#/huffman?example=1&direction=decode");
  await lesson.forward();
  await expect(lesson.narration).toContainText("The next bit is 1, so go right");
  await lesson.forwardTo("1100 ends at a leaf");
  await lesson.press("Flip bit 1");
  await expect(lesson.narration).toContainText("ACACADE");
  await lesson.code.fill("0 11");
  await expect(lesson.notices).toContainText("The bits end inside a codeword");
});

test("practice offers the tie rule under which an answer is right", async ({ page }) => {
  const lesson = await Lesson.open(page, "#/huffman?example=3&view=practice&step=2");
  await lesson.answer("4");
  await expect(lesson.verdict).toContainText("new node after its equals");
  await expect(await lesson.checkWork("a=10, b=00, c=11, d=010, e=011")).toContainText("All of it is right");
});

test("a model pasted from a spreadsheet gives the clean table's code", async ({ page }) => {
  const lesson = await Lesson.open(page, "#/huffman?text=ab%20a");
  await lesson.inSettings(async (form) => {
    await form.getByLabel("Or paste a table").fill('Símbolo;Peso\r\na;50%\r\nb;0,3\r\n" ";1/5\r\n');
  });
  await lesson.toEnd();
  expect(await codewordsOf(lesson)).toEqual({ a: "0", b: "11", "␣": "10" });
});
