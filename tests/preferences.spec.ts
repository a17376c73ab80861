import type { Page } from "@playwright/test";
import { expect, started, test } from "./support/fixtures";
import { Lesson } from "./support/lesson";

const [LIGHT, DARK, CONTRAST] = ["rgb(251, 250, 247)", "rgb(20, 23, 31)", "rgb(255, 255, 255)"];
const expectPaper = (page: Page, colour: string) => expect(page.locator("body")).toHaveCSS("background-color", colour);

test("the theme follows the system until one is chosen, and is remembered", async ({ page }) => {
  const lesson = await Lesson.open(page, "#/lz77");
  await expectPaper(page, LIGHT);
  await page.emulateMedia({ contrast: "more" });
  await expectPaper(page, CONTRAST);
  await page.emulateMedia({ colorScheme: "dark", contrast: "no-preference" });
  await expectPaper(page, DARK);
  await lesson.press("Theme");
  await lesson.press("Light");
  await page.reload();
  await started(page);
  await expectPaper(page, LIGHT);
  await lesson.press("Theme");
  await lesson.press("As the system");
  await expectPaper(page, DARK);
});

test.describe("in a Brazilian browser", () => {
  test.use({ locale: "pt-BR" });

  test("the page, its numbers and its errors are in Portuguese", async ({ page }) => {
    const lesson = await Lesson.open(page, "#/arithmetic?mode=exact&step=3");
    await expect(page.locator("html")).toHaveAttribute("lang", "pt-BR");
    await lesson.forwardTo("[0,68; 0,712)");
    await Lesson.open(page, "#/lz77");
    await expect(lesson.figure).toContainText("buffer de busca");
    await page.getByLabel("Texto a codificar").fill("a".repeat(10_001));
    await expect(lesson.problem).toContainText("São 10.001 símbolos, e uma lição aceita até 10.000.");
  });

  test("a choice of English is remembered", async ({ page }) => {
    const lesson = await Lesson.open(page, "#/lz77");
    await lesson.press("EN");
    await page.reload();
    await expect(lesson.button("Play")).toBeVisible();
    expect(await page.evaluate(() => localStorage.bitlens)).toBe('{"version":1,"language":"en"}');
  });
});

test("saved settings of version 1 still open", async ({ page }) => {
  await page.addInitScript(() => (localStorage.bitlens = '{"version":1,"language":"pt","theme":"dark"}'));
  const lesson = await Lesson.open(page, "#/lz77");
  await expect(lesson.button("Reproduzir")).toBeVisible();
  await expectPaper(page, DARK);
});

for (const damaged of ["{", "null", '"pt"', '{"version":1,"theme":7}']) {
  test(`saved settings of ${damaged} do no harm`, async ({ page }) => {
    await page.addInitScript((saved) => (localStorage.bitlens = saved), damaged);
    const lesson = await Lesson.open(page, "#/lz77");
    await expectPaper(page, LIGHT);
    await lesson.press("PT");
    expect(await page.evaluate(() => JSON.parse(localStorage.bitlens))).toMatchObject({ version: 1, language: "pt" });
  });
}

test("blocked storage gives a message, and the choice and the text stay", async ({ page }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException("blocked", "SecurityError");
    };
    Object.defineProperty(window, "localStorage", { get });
  });
  const lesson = await Lesson.open(page, "#/lz77?text=mine");
  await lesson.press("PT");
  await expect(page.locator(".toast")).toContainText("bloqueia o armazenamento");
  await expect(page.getByLabel("Texto a codificar")).toHaveValue("mine");
});
