import { mkdirSync, readFileSync, truncateSync, writeFileSync } from "node:fs";
import { gunzipSync, gzipSync } from "node:zlib";
import { expect, expectAccessible, open, test } from "./support/fixtures";
import { Lab, textFile } from "./support/lab";
import { Lesson } from "./support/lesson";

/** Fifteen codecs, and LZ77 at six windows. */
const PER_FILE = 21;
const MIB = 1 << 20;
const prose = readFileSync("LICENSE-APACHE");
const number = (shown: string) => Number(shown.replaceAll(",", "").replace("−", "-"));

function wav(samples: Buffer, trailer = "") {
  const header = Buffer.from("RIFF....WAVEfmt \x10\0\0\0\x01\0\x01\0\x44\xac\0\0\x88\x58\x01\0\x02\0\x10\0data....", "latin1");
  header.writeUInt32LE(36 + samples.length, 4);
  header.writeUInt32LE(samples.length, 40);
  return Buffer.concat([header, samples, Buffer.from(trailer)]);
}

test("an uploaded file is measured under every codec, and nothing leaves the page", async ({ page, context }) => {
  const lab = await Lab.open(page);
  const requests: string[] = [];
  context.on("request", (request) => requests.push(`${request.method()} ${request.url()}`));
  await lab.upload("LICENSE-APACHE");
  await lab.done(PER_FILE);
  await expect(lab.files).toHaveCount(2);
  expect(requests.filter((request) => !/^GET .*\.(js|wasm|woff2)$/.test(request))).toEqual([]);

  const counts = [...new Set(prose)].map((byte) => prose.filter((other) => other === byte).length);
  const entropy = counts.reduce((sum, count) => sum - (count / prose.length) * Math.log2(count / prose.length), 0);
  await expect(lab.card).toContainText(`${prose.length.toLocaleString("en")} bytes, with an entropy of ${entropy.toFixed(3)}`);

  const table = await lab.table();
  expect(Object.keys(table)).toHaveLength(15);
  for (const row of Object.values(table)) {
    const ratio = number(row["Size (bytes)"]) / prose.length;
    expect(row).toMatchObject({
      "Compressed / original": ratio.toFixed(3),
      "Original / compressed": (1 / ratio).toFixed(2),
      "Saved (%)": (100 - 100 * ratio).toFixed(1),
      "Bits per byte": (8 * ratio).toFixed(3),
      "Round trip": "✓ exact",
    });
    for (const column of ["Time to encode", "Time to decode", "Peak memory"]) expect(parseFloat(row[column])).toBeGreaterThan(0);
  }
  expect(number(table.arithmetic["Payload (bits)"]) / prose.length).toBeCloseTo(entropy, 2);

  await lab.press("LZ77 window");
  expect(Object.keys(await lab.table())).toEqual(["100", "400", "8K", "16K", "32K", "64K"].map((size) => `lz77 W=${size}`));
  for (const axis of ["Compressed size (KiB)", "Peak memory (", "Time (", "Window W (bytes)"]) await expect(lab.chart).toContainText(axis);
});

test("a compressed file is saved at its reported size, and restored when dropped back", async ({ page }) => {
  const lab = await Lab.open(page);
  await lab.upload(textFile("ação.txt", prose));
  await lab.done(PER_FILE);
  const table = await lab.table();
  const [gzip, lzw] = [await lab.save("Save the file as compressed by gzip"), await lab.save("Save the file as compressed by lzw")];
  expect([gzip.name, lzw.name]).toEqual(["ação.txt.gz", "ação.txt.btl"]);
  expect(lzw.buffer.length).toBe(number(table.lzw["Size (bytes)"]));
  expect(gunzipSync(gzip.buffer)).toEqual(prose);

  const dataTransfer = await page.evaluateHandle((bytes) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(bytes)], "ação.txt.btl"));
    return transfer;
  }, [...lzw.buffer]);
  await page.locator(".lab-main").dispatchEvent("drop", { dataTransfer });
  expect(await lab.save("Restore and save")).toEqual(textFile("ação.txt", prose));
  await lab.done(PER_FILE);
  await lab.press("Try compressing it again");
  await lab.done(2 * PER_FILE);
});

test("a compressed file that cannot be restored says why", async ({ page }) => {
  const lab = await Lab.open(page);
  const whole = gzipSync(prose);
  const cases: [Buffer, string][] = [
    [whole.subarray(0, 900), "It is cut short."],
    [Buffer.concat([whole.subarray(0, -8), Buffer.from("crc!"), whole.subarray(-4)]), "checksum does not match"],
    [gzipSync(Buffer.alloc(64 * MIB + 1)), "expands past the lab's limit of 64 MiB"],
  ];
  for (const [index, [bytes, message]] of cases.entries()) {
    await lab.upload(textFile(`${index}.gz`, bytes));
    await expect(lab.card).toContainText(`${index}.gz`);
    await lab.press("Restore and save");
    await expect(lab.notices).toContainText(message, { timeout: 60_000 });
  }
});

test("a header is shown and can be kept, and one that is not understood is noted", async ({ page }) => {
  const lab = await Lab.open(page);
  const sound = wav(Buffer.alloc(8820), "tail");
  await lab.choose("huffman");
  await lab.upload(textFile("silence.wav", sound));
  await lab.done(1);
  await expect(lab.card).toContainText("WAV, 1 channel, 16 bits, 44,100 Hz, 0.10 s. Bytes: 44 of header, 8820 of samples, 4 after");
  await page.getByLabel("Keep BMP and WAV headers").check();
  await expect.poll(async () => (await lab.table()).huffman["Payload (bits)"]).toBe("8820");
  await lab.upload(await lab.save("Save the file as compressed by huffman"));
  expect((await lab.save("Restore and save")).buffer).toEqual(sound);

  await lab.upload(textFile("cut.wav", sound.subarray(0, 36)));
  await expect(lab.card).toContainText("but it has no samples, so it is treated as plain bytes");
  await lab.done(2);
});

test("a seeded set gives statistics that agree with its CSV, and charts to save", async ({ page }) => {
  const lab = await Lab.open(page);
  await expect(lab.status).toHaveText(`${15 * PER_FILE} measurements to make`);
  await page.getByText("Make a test set").click();
  await page.getByLabel("Files of each type").fill("101");
  await expect(page.locator(".mistake")).toHaveText("Type a whole number from 1 to 100.");
  await page.getByLabel("Files of each type").fill("3");
  await page.keyboard.press("Enter");
  await lab.choose("huffman", "fastlz");
  await lab.press("Run");
  await lab.done(18);

  const [columns, ...lines] = (await lab.save("Save CSV")).buffer.toString().trim().split("\r\n").map((line) => line.split(","));
  const savings = (codec: string) =>
    lines.filter((line) => line[1] === "TXT" && line[2] === codec).map((line) => Number(line[columns.indexOf("percent_saved")]));
  const mean = (values: number[]) => values.reduce((sum, value) => sum + value) / values.length;
  const variance = (values: number[]) => 1.5 * mean(values.map((value) => (value - mean(values)) ** 2));
  const [huffman, fastlz] = [savings("huffman"), savings("fastlz")];
  const f = (3 * (mean(huffman) - mean(fastlz)) ** 2) / (variance(huffman) + variance(fastlz));

  await lab.press("Statistics");
  const [means, correlations] = [await lab.table(0), await lab.table(1)];
  expect(means.fastlz["TXT (n = 3)"]).toBe(`${mean(fastlz).toFixed(1)} ± ${Math.sqrt(variance(fastlz)).toFixed(1)}`);
  expect(means.ANOVA["TXT (n = 3)"]).toContain(`F(1, 4) = ${f.toFixed(2)}, p = `);
  expect(correlations.fastlz).toMatchObject({ "BMP (n = 3)": "–", "All (n = 9)": expect.stringMatching(/^−?0\.\d{3} \(p /) });

  await lab.press("Saving");
  await expect(lab.chart.locator("title")).toHaveCount(18);
  const svg = (await lab.save("Save SVG")).buffer.toString();
  for (const part of ["Entropy (bits per byte)", "File size (KiB)", "Saving (%)", "data:font/woff2"]) expect(svg).toContain(part);
  expect(svg).not.toContain("var(--");
});

test("empty files and awkward names stay harmless in the page and its exports", async ({ page }) => {
  const lab = await Lab.open(page);
  await lab.upload([textFile("empty", ""), textFile("=1+1;<b>.txt", "a")]);
  await lab.done(2 * PER_FILE);
  await lab.files.nth(1).click();
  expect((await lab.table()).lzw).toMatchObject({ "Saved (%)": "–", "Round trip": "✓ exact" });
  await lab.files.nth(2).click();
  expect((await lab.save("Save SVG")).buffer.toString()).toContain("=1+1;&lt;b&gt;.txt");
  await lab.press("PT");
  expect((await lab.save("Salvar CSV")).buffer.toString()).toMatch(/\r\n"'=1\+1;<b>.txt";TXT;lzw;1;\d+;\d+;\d+;\d+,000000;/);
});

test("64 MiB is taken and can be cancelled, and one byte more is refused", async ({ page }, info) => {
  mkdirSync(info.outputDir, { recursive: true });
  const [fits, over] = [0, 1].map((extra) => {
    const path = info.outputPath(`zeros-${extra}`);
    writeFileSync(path, "");
    truncateSync(path, 64 * MIB + extra);
    return path;
  });
  const lab = await Lab.open(page);
  await lab.upload([fits, over]);
  await expect(lab.notices).toContainText("zeros-1: The lab takes files of up to 64 MiB");
  await expect(lab.card).toContainText("67,108,864 bytes", { timeout: 60_000 });
  const ended = page.workers().at(-1)!.waitForEvent("close");
  await lab.press("Cancel");
  await ended;
  await expect(lab.status).toHaveText(/^Stopped at|to make$/);
});

test("a compressed file may pass 64 MiB if what it holds does not", async ({ page }, info) => {
  mkdirSync(info.outputDir, { recursive: true });
  const [stored, misnamed] = [info.outputPath("zeros.gz"), info.outputPath("plain.gz")];
  writeFileSync(stored, gzipSync(Buffer.alloc(64 * MIB), { level: 0 }));
  writeFileSync(misnamed, Buffer.alloc(64 * MIB + 1));
  const lab = await Lab.open(page);
  await lab.upload(stored);
  await page.getByText("This is a compressed file.").waitFor({ timeout: 60_000 });
  expect((await lab.save("Restore and save")).buffer.length).toBe(64 * MIB);
  await lab.upload(misnamed);
  await expect(lab.notices).toContainText("plain.gz: The lab takes files of up to 64 MiB");
});

test("a worker that dies costs one measurement, which the next run makes up", async ({ page }) => {
  const lab = await Lab.open(page);
  await lab.choose("huffman", "lzw");
  await lab.upload(textFile("a.txt", prose));
  await lab.done(2);
  await page.workers()[0].evaluate(`onmessage = () => reportError(new Error("out of memory")); addEventListener("error", () => {})`);
  await page.evaluate(() => addEventListener("error", (event) => event.preventDefault()));
  await lab.press("Run again");
  await expect(lab.notices).toContainText("a.txt: The worker stopped");
  await lab.done(2);
  expect(await lab.table()).toMatchObject({
    huffman: { "Size (bytes)": expect.stringContaining("The worker stopped") },
    lzw: { "Round trip": "✓ exact" },
  });
  await lab.press("Run again");
  await expect.poll(async () => (await lab.table()).huffman["Round trip"]).toBe("✓ exact");
});

for (const part of ["lab-*.js", "bitlens-worker*.wasm"]) {
  test(`without ${part} the lab says so, keeps the files, and recovers`, async ({ page, context, expectedErrors }) => {
    expectedErrors.push(/Failed to load resource/);
    await context.route(`**/${part}`, (route) => route.abort());
    const lab = await Lab.open(page);
    await lab.upload(textFile("a.txt", "banana"));
    await expect(lab.notices).toContainText("worker could not be loaded");
    await context.unrouteAll();
    await lab.press("Run");
    await lab.done(PER_FILE);
  });
}

test("a stretch opens in a lesson, and Back finds the results still there", async ({ page }) => {
  const text = "ação & reação 100% #1";
  const lab = await Lab.open(page);
  const encodings = [Buffer.from(`....${text}`), Buffer.from(`\ufeff.${text}`, "utf16le"), Buffer.from(`....${text}`, "latin1")];
  await lab.choose("lzw");
  for (const [index, bytes] of encodings.entries()) {
    await lab.upload(textFile(`${index}.txt`, bytes));
    await lab.done(index + 1);
    await page.getByText("Open a stretch in a lesson").click();
    await page.getByLabel("From byte").fill("4");
    await lab.press("Open");
    await expect(new Lesson(page).text).toHaveValue(text);
    await page.goBack();
    expect((await lab.table()).lzw["Round trip"]).toBe("✓ exact");
  }
});

test("a stretch of a binary file opens with one symbol for each byte", async ({ page }) => {
  const lab = await Lab.open(page);
  await lab.upload(textFile("data", Buffer.from([0, 255, 1, 0, 255, 1])));
  await page.getByText("Open a stretch in a lesson").click();
  await lab.press("Open");
  await expect(page).toHaveURL(/#\/lz77.*source=characters/);
  await expect(new Lesson(page).text).toHaveValue("\0ÿ\x01\0ÿ\x01");
});

test("the worker starts only in the lab", async ({ page }) => {
  await open(page);
  expect(page.workers()).toEqual([]);
  await Promise.all([page.waitForEvent("worker"), page.getByRole("link", { name: "Compare files" }).click()]);
});

for (const [theme, width] of [["light", 1280], ["dark", 390], ["contrast", 1024]] as const) {
  test(`every tab is accessible and fits ${width} px in the ${theme} theme, by keyboard`, async ({ page }) => {
    await page.addInitScript((theme) => localStorage.setItem("bitlens", JSON.stringify({ version: 1, theme })), theme);
    await page.setViewportSize({ width, height: 844 });
    const lab = await Lab.open(page);
    await expectAccessible(page);
    await lab.upload(textFile(`${"long-name-".repeat(12)}.wav`, wav(prose.subarray(0, 900))));
    await lab.done(PER_FILE);
    for (const fold of await page.locator("summary").all()) await fold.press("Enter");
    await page.getByRole("button", { name: "Codecs", exact: true }).focus();
    for (const tab of ["Codecs", "LZ77 window", "Saving", "Statistics"]) {
      await page.keyboard.press("Space");
      await expect(page.locator(".lab-tabs [aria-pressed=true]")).toHaveText(tab);
      await expectAccessible(page);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
      await page.keyboard.press("Tab");
    }
  });
}
