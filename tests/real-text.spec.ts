import { expect, started, test } from "./support/fixtures";
import { Lesson } from "./support/lesson";

const TEXTS = {
  "composed and decomposed accents": "ação ac\u0327a\u0303o",
  "emoji sequences and flags": "👩‍👩‍👧🇧🇷🇵🇹👍🏽1️⃣",
  "right-to-left text": "שלום abc سلام\u200f",
  "tabs, CRLF and no-break spaces": "\ta\r\nb\rc\n\u00a0 ",
  "signs that mean something in links": "100% #1 a&b=c+d ?/%41",
};

for (const [name, text] of Object.entries(TEXTS)) {
  test(`${name}: pasted, linked, reloaded and exported exactly`, async ({ page, context }) => {
    await context.grantPermissions(["clipboard-read", "clipboard-write"]);
    const lesson = await Lesson.open(page, "#/lz77");
    await page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await lesson.text.selectText();
    await page.keyboard.press("ControlOrMeta+v");
    await page.keyboard.type("!");
    await expect(page).toHaveURL(/%21&/);
    for (const next of ["Arithmetic", "LZ77"]) {
      await page.reload();
      await started(page);
      expect(JSON.parse((await lesson.export("Trace as JSON")).toString()).decoded).toBe(`${text}!`);
      const csv = (await lesson.export("Table as CSV")).toString();
      // In the arithmetic table each character has a row.
      if (next === "LZ77") for (const { segment } of new Intl.Segmenter().segment(text)) expect(csv).toContain(segment);
      const svg = (await lesson.export("Figure as SVG")).toString();
      expect(await page.evaluate((svg) => new DOMParser().parseFromString(svg, "image/svg+xml").documentElement.nodeName, svg)).toBe("svg");
      await page.getByRole("link", { name: next, exact: true }).click();
      await expect(page).toHaveURL(new RegExp(`#/${next.toLowerCase()}\\?v=1`));
    }
  });
}

test("a dead key or an input method composes in mid-text, and the caret stays put", async ({ page, context }) => {
  const lesson = await Lesson.open(page, "#/lz77");
  const browser = await context.newCDPSession(page);
  await lesson.text.fill("no");
  await page.keyboard.press("ArrowLeft");
  for (const [drafts, result] of [[["~"], "ã"], [["k", "か", "かん"], "漢"]] as const) {
    for (const text of drafts) await browser.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });
    await browser.send("Input.insertText", { text: result });
  }
  await page.keyboard.type("x");
  await expect(lesson.text).toHaveValue("nã漢xo");
  await expect(page).toHaveURL(new RegExp(`text=${encodeURIComponent("nã漢xo")}&`));
});

test("a file opens as text in any usual encoding", async ({ page }) => {
  const lesson = await Lesson.open(page, "#/lz77");
  const files = { "utf-8": Buffer.from("\ufeffação\r\n1"), "utf-16": Buffer.from("\ufeffação\r\n2", "utf16le"), 1252: Buffer.from("ação\r\n3", "latin1") };
  for (const [name, buffer] of Object.entries(files)) {
    await page.getByLabel("Open a file").setInputFiles({ name, mimeType: "text/plain", buffer });
    const last = buffer.toString("latin1").replace(/\0/g, "").at(-1);
    await expect(page).toHaveURL(new RegExp(`text=a%C3%A7%C3%A3o%0D%0A${last}&`));
    await expect(lesson.notices).toHaveText(name === "1252" ? /Windows-1252/ : "");
  }
});

test("each limit takes its most and names itself just above", async ({ page }) => {
  const lesson = await Lesson.open(page, "#/lz77");
  await lesson.text.fill("ab".repeat(5000));
  await lesson.set("search", 65_536);
  await lesson.toEnd();
  await expect(lesson.figure).toBeVisible();
  await lesson.text.fill(`${"ab".repeat(5000)}c`);
  await expect(lesson.problem).toContainText("10,001 symbols, and a lesson takes up to 10,000");
  await page.getByLabel("Open a file").setInputFiles({ name: "big.txt", mimeType: "text/plain", buffer: Buffer.alloc(2 ** 20 + 1, "a") });
  await expect(page.locator(".toast")).toContainText("big.txt is over the limit of 1 MiB");
  await expect(lesson.text).toHaveValue(/^(ab)+c$/);
});
