import AxeBuilder from "@axe-core/playwright";
import { test as base, expect, type Page } from "@playwright/test";

export { expect };

/** The folder of the site under test. */
export const siteFolder = process.env.BITLENS_SITE ?? "dist";

type Fixtures = {
  /** A test that provokes an error on purpose adds its pattern here. */
  expectedErrors: RegExp[];
};

/** Playwright's `test`, failing on any console error or uncaught exception in any of its pages. */
export const test = base.extend<Fixtures>({
  expectedErrors: [
    async ({ context }, use) => {
      const errors: string[] = [];
      const expected: RegExp[] = [];
      context.on("console", (message) => message.type() === "error" && errors.push(message.text()));
      context.on("weberror", (thrown) => errors.push(String(thrown.error())));
      await use(expected);
      const unexpected = errors.filter((error) => !expected.some((pattern) => pattern.test(error)));
      expect(unexpected, "errors in the page").toEqual([]);
    },
    { auto: true },
  ],
});

/** Waits until the app has replaced the static first view. */
export async function started(page: Page) {
  await page.locator("html[data-started]").waitFor({ state: "attached", timeout: 30_000 });
}

/** Opens an address such as `#/lz77` and waits for the app. */
export async function open(page: Page, address = "./") {
  await page.goto(address);
  await started(page);
}

/** Fails on any violation of WCAG 2.2 AA that axe-core finds in the page as it stands. */
export async function expectAccessible(page: Page) {
  const tags = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
  const { violations } = await new AxeBuilder({ page }).withTags(tags).analyze();
  expect(violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`))).toEqual([]);
}
