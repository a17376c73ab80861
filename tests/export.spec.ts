import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { PNG } from "pngjs";
import { lessonIds } from "./support/course";
import { expect, test } from "./support/fixtures";
import { Lesson } from "./support/lesson";

const HOSTILE = "<b>|=1+1\\end{x}%$&#_^~\"[*`ção\t😀שe\u0301\u00a0\r\n";
const address = (id: string, text: string, more = "") => `#/${id}?text=${encodeURIComponent(text)}${more}`;
/** The second token matches all of the first copy of the text. */
const twice = (text: string) => address("lz77", `${text}${text}.`, "&search=99&lookahead=99&source=characters&step=last");

test("the SVG stands alone, with its fonts and the figure's labels", async ({ page, context }) => {
  const lesson = await Lesson.open(page, address("lz77", "<b>&</svg>", "&step=6"));
  const svg = (await lesson.export("Figure as SVG")).toString();
  expect(svg).toContain("data:font/woff2");
  expect(svg).not.toMatch(/var\(|<b>|<script/);
  const viewer = await context.newPage();
  await viewer.goto(`data:image/svg+xml;base64,${Buffer.from(svg).toString("base64")}`);
  await expect(viewer.locator("parsererror")).toHaveCount(0);
  expect(await viewer.locator("text").allTextContents()).toEqual(expect.arrayContaining(["<", "b", ">", "&"]));
  await expect(viewer.locator("svg > title")).toHaveText(await lesson.narration.innerText());
});

test("the PNG is the figure at three times its size", async ({ page }) => {
  const lesson = await Lesson.open(page, "#/arithmetic?step=last");
  const { width, height, data } = PNG.sync.read(await lesson.export("Figure as PNG"));
  expect([width, height]).toEqual([2952, 1422]);
  const colours = new Set(new Uint32Array(new Uint8Array(data).buffer));
  const paperAndInk = [0xfff7fafb, 0xff30201c];
  expect(paperAndInk.filter((colour) => colours.has(colour))).toEqual(paperAndInk);
});

test("CSV and Markdown hold the whole table, with text as text", async ({ page }) => {
  const lesson = await Lesson.open(page, twice("=1+|<b>"));
  const rows = (await lesson.table()).length;
  await lesson.press("First step");
  const csv = (await lesson.export("Table as CSV")).toString();
  expect(csv.trim().split("\r\n")).toHaveLength(rows + 1);
  expect(csv).toContain("'=1+|<b>");
  expect(csv.replace(/"⟨.*⟩"/g, "")).not.toMatch(/(^|,)"?[=+]/m);
  const markdown = (await lesson.export("Table as Markdown")).toString();
  expect(markdown).toContain("=1+\\|&lt;b&gt;");
  const cellCounts = markdown.trim().split("\n").map((line) => line.split(/(?<!\\)\|/).length);
  expect(new Set(cellCounts).size).toBe(1);
});

test("every lesson exports its trace, and a table that LaTeX compiles", async ({ page }, info) => {
  test.skip(spawnSync("pdflatex", ["--version"]).status !== 0, "pdflatex is not installed");
  test.slow();
  for (const id of lessonIds) {
    const lesson = await Lesson.open(page, address(id, HOSTILE + HOSTILE));
    await expect(page).toHaveURL(new RegExp(`#/${id}\\?v=1`));
    const trace = JSON.parse((await lesson.export("Trace as JSON")).toString());
    expect(trace.error, id).toBeUndefined();
    expect(trace.request.text, id).toBe(HOSTILE + HOSTILE);

    const file = info.outputPath(`${id}.tex`);
    writeFileSync(file, await lesson.export("Table as LaTeX"));
    const latex = spawnSync("pdflatex", ["-halt-on-error", "-interaction=nonstopmode", "-no-shell-escape", file], { cwd: dirname(file) });
    expect(latex.status, `${id}: ${latex.stdout}`).toBe(0);
  }
});

test("the handout prints every step and the table", async ({ page }) => {
  const lesson = await Lesson.open(page, address("lz77", "<b><b>", "&step=last"));
  const [last, sentence] = [parseInt(await lesson.stepCount.innerText()), await lesson.narration.innerText()];
  await lesson.press("Export");
  await lesson.press("All steps as a handout");
  await expect(page.locator("figure svg")).toHaveCount(last + 1);
  await expect(page.locator("figcaption").last()).toHaveText(`${last}. ${sentence}`);
  await expect(page.locator("main")).toContainText("<b><b>");
  await page.emulateMedia({ media: "print" });
  await expect(lesson.button("Print")).toBeHidden();
  await expect(lesson.rows.first()).toBeVisible();
});

test("a long handout comes in parts", async ({ page }) => {
  const lesson = await Lesson.open(page, address("lz77", "abcdefghij".repeat(4)));
  await lesson.press("Export");
  await lesson.press("All steps as a handout");
  await lesson.press("Next part");
  await expect(page.locator("figcaption").first()).toHaveText(/^120\. /);
});
