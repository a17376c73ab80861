import { lessonIds } from "./support/course";
import { expect, expectAccessible, open, test } from "./support/fixtures";
import { Lesson } from "./support/lesson";

test.use({ contextOptions: { reducedMotion: "reduce" } });

for (const theme of ["light", "dark", "contrast"]) {
  test.describe(`in the ${theme} theme`, () => {
    test.beforeEach(({ page }) => page.addInitScript((theme) => (localStorage.bitlens = JSON.stringify({ version: 1, theme })), theme));

    test("axe finds nothing in any lesson", async ({ page }) => {
      test.slow();
      for (const id of lessonIds) {
        await Lesson.open(page, `#/${id}?step=5`);
        await expectAccessible(page);
      }
    });

    test("axe finds nothing in menus, panels, messages and other views", async ({ page }) => {
      test.slow();
      const lesson = await Lesson.open(page, "#/arithmetic?direction=decode&step=last&odd");
      const buttons = ["Table", "Statistics", "How it works", "More lessons", "Share", "Export", "Theme", "Keys", "Examples", /^Settings:/];
      for (const button of [...buttons, "Practice", "Check my work"]) {
        await lesson.press(button);
        await expectAccessible(page);
        await page.keyboard.press("Escape");
      }
      await lesson.press("Present");
      await expectAccessible(page);
      await page.keyboard.press("Escape");
      for (const query of ["search=0", "direction=decode&step=last", "view=embed", "view=handout", "view=worksheet"]) {
        await open(page, `#/lz77?${query}`);
        await expectAccessible(page);
      }
    });
  });
}

test("a lesson can be worked by keyboard alone, and its narration is announced", async ({ page }) => {
  const lesson = await Lesson.open(page, "#/lz77");
  const tabTo = async (name: string | RegExp) => {
    const isFocused = () => lesson.button(name).first().evaluate((button) => button === document.activeElement);
    for (let presses = 0; !(await isFocused()); presses++) {
      expect(presses, `${name} is not reached`).toBeLessThan(150);
      await page.keyboard.press("Tab");
    }
  };
  await tabTo("Examples");
  for (const key of ["Enter", "Tab", "Tab", "Tab", "Enter"]) await page.keyboard.press(key);
  await expect(lesson.text).not.toHaveValue("dabrarrarrad");
  await expect(lesson.button("Examples")).toBeFocused();
  await tabTo("Decode");
  await page.keyboard.press("Space");
  const sound = await lesson.code.inputValue();
  await page.keyboard.press("ArrowRight");
  await tabTo(/^(Flip bit|Change digit) 1$/);
  await page.keyboard.press("Enter");
  await expect(lesson.code).not.toHaveValue(sound);
  await expect(lesson.narration).toHaveAttribute("aria-live", "polite");
});

test("motion is left out for those who ask", async ({ page }) => {
  const lesson = await Lesson.open(page, "#/arithmetic?step=1");
  const animations = async () => {
    await lesson.forward();
    return page.evaluate(() => document.getAnimations().length);
  };
  expect(await animations()).toBe(0);
  await page.emulateMedia({ reducedMotion: "no-preference" });
  expect(await animations()).toBeGreaterThan(0);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true, locale: "pt-BR" });

  test("every lesson steps by touch, and nothing scrolls sideways", async ({ page }) => {
    test.slow();
    const expectNoSidewaysScroll = async (what: string) =>
      expect(await page.evaluate(() => document.documentElement.scrollWidth), what).toBe(390);
    for (const id of lessonIds) {
      const lesson = await Lesson.open(page, `#/${id}`);
      await expect(lesson.button("Avançar")).toBeInViewport();
      await lesson.button("Avançar").tap();
      await expect(lesson.stepCount).toHaveText(/^1 \//);
      for (const button of ["Último passo", "Tabela", "Praticar", "Exemplos", ...(id === "deflate" ? [] : [/^Opções:/]), "Compartilhar"]) {
        await lesson.button(button).tap();
        await expectNoSidewaysScroll(`${id}: ${button}`);
      }
    }
    await Lesson.open(page, "#/lzw?example=2&direction=decode&step=9");
    await expectNoSidewaysScroll("a whole sentence in bold");
    await Lesson.open(page, "#/lz77?direction=decode&step=3");
    await expectAccessible(page);
  });
});
