import { lessonIds } from "./support/course";
import { expect, test } from "./support/fixtures";
import { Lesson } from "./support/lesson";

test("the button and F present, a clicker steps, and Esc returns", async ({ page }) => {
  const lesson = await Lesson.open(page, "#/lz77");
  await lesson.press("Present");
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  await expect(page.locator(".top, .toolbar, .panel, .transport")).toHaveCount(0);
  for (const key of ["PageDown", "PageDown", "PageUp"]) await page.keyboard.press(key);
  await expect(lesson.stepCount).toHaveText(/^1 \//);
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog", { name: "Keys" })).toContainText("PageDown");
  await page.keyboard.press("Escape");
  await page.keyboard.press("Escape");
  await expect(lesson.button("Present")).toBeFocused();
  await page.keyboard.press("f");
  await expect(lesson.text).toHaveCount(0);
});

/** What a room would see: the smallest label, the narration's size, and what sticks out. */
function measure() {
  const labels = [...document.querySelectorAll<SVGTextElement>(".figure text")];
  const sizes = labels.map((label) => parseFloat(getComputedStyle(label).fontSize) * label.getScreenCTM()!.a);
  const figure = document.querySelector(".figure")!.getBoundingClientRect();
  const isClipped = ({ left, right, width }: DOMRect) => width > 0 && (left < figure.left - 2 || right > figure.right + 2);
  const app = document.querySelector(".app")!;
  return {
    smallest: Math.min(...sizes),
    narration: parseFloat(getComputedStyle(document.querySelector(".narration")!).fontSize),
    clipped: labels.filter((label) => isClipped(label.getBoundingClientRect())).map((label) => label.textContent),
    scrolls: app.scrollHeight > innerHeight || app.scrollWidth > innerWidth,
  };
}

for (const [width, height] of [[1024, 768], [1280, 720], [1920, 1080]]) {
  test.describe(`at ${width}×${height}`, () => {
    test.use({ viewport: { width, height }, locale: "pt-BR", contextOptions: { reducedMotion: "reduce" } });

    test("every lesson is presented large and whole", async ({ page }) => {
      for (const id of lessonIds) {
        await Lesson.open(page, `#/${id}`);
        if (await page.locator(".top").count()) await page.keyboard.press("f");
        await expect(page.locator(".app.present .figure text").first()).toBeVisible();
        for (const key of ["Home", "PageDown", "PageDown", "Shift+PageDown", "Shift+PageDown", "PageUp", "End"]) {
          await page.keyboard.press(key);
          const { smallest, narration, ...fit } = await page.evaluate(measure);
          expect(fit, id).toEqual({ clipped: [], scrolls: false });
          expect(smallest, id).toBeGreaterThanOrEqual(20);
          expect(narration, id).toBeGreaterThanOrEqual(28);
        }
      }
    });
  });
}
