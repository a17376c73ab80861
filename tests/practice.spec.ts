import { lessonIds } from "./support/course";
import { expect, open, test } from "./support/fixtures";
import { Lesson } from "./support/lesson";

for (const id of lessonIds) {
  test(`${id} asks, reveals, and goes on to another question`, async ({ page }) => {
    const lesson = await Lesson.open(page, `#/${id}`);
    await lesson.press("Practice");
    const [question, asked] = [await lesson.narration.innerText(), await lesson.stepCount.innerText()];
    await lesson.press("Show me");
    await expect(lesson.narration).not.toHaveText(question);
    expect(parseInt(await lesson.stepCount.innerText())).toBeGreaterThan(parseInt(asked));
    await expect(page.locator("#next-question")).toBeFocused();
    await page.keyboard.press("Enter");
    await expect(page.locator("#answer")).toBeFocused();
  });
}

test("the same link gives the same worksheet, with the key on a page of its own", async ({ page, context }) => {
  const lesson = await Lesson.open(page, "#/arithmetic");
  await lesson.press("Practice");
  await lesson.press("Worksheet");
  const first = await page.locator(".tasks li").allInnerTexts();
  await page.getByLabel("Seed").fill("2026");
  await page.getByLabel("Difficulty").selectOption({ label: "hard" });
  await page.getByLabel("Exercises").selectOption({ label: "2" });
  await expect(page).toHaveURL(/view=worksheet&seed=2026&difficulty=hard&exercises=2/);
  const tasks = await page.locator(".tasks li").allInnerTexts();
  expect(tasks).toHaveLength(2);
  expect(first).not.toContain(tasks[0]);

  const student = await context.newPage();
  await open(student, page.url());
  await expect(student.locator(".tasks li")).toHaveText(tasks);
  await expect(student.locator(".key li")).toHaveText([/E3/, /E3/]);
  await student.emulateMedia({ media: "print" });
  await expect(student.locator(".key")).toHaveCSS("break-before", "page");
  expect((await student.pdf()).toString("latin1").match(/\/Type \/Page\b/g)!.length).toBeGreaterThanOrEqual(2);
});

test("the text is withheld while its decoding is practised", async ({ page }) => {
  const lesson = await Lesson.open(page, "#/lz77?direction=decode");
  await lesson.press("Practice");
  await expect(lesson.text).toHaveCount(0);
  await lesson.press("Practice");
  await expect(lesson.text).toHaveValue("dabrarrarrad");
});
