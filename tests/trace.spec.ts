import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { expect, open, test } from "./support/fixtures";

type Result = Record<string, unknown>;
type Scripted = Window & { bitlens: { trace(request: unknown): Result } };

function traces(page: Page, requests: unknown[]) {
  return page.evaluate((all) => all.map((request) => (window as unknown as Scripted).bitlens.trace(request)), requests);
}

test.beforeEach(({ page }) => open(page, "#/lz77"));

for (const name of ["worked", "generated"]) {
  test(`every ${name} vector passes through window.bitlens.trace`, async ({ page }) => {
    const lines = readFileSync(new URL(`../crates/codec/tests/vectors/${name}.jsonl`, import.meta.url), "utf8");
    const cases: { id: string; request: unknown; expect: Result }[] = lines.trim().split("\n").map((line) => JSON.parse(line));
    expect(cases.length).toBeGreaterThan(40);
    const results = await traces(page, cases.map(({ request }) => request));
    for (const [index, { id, expect: wanted }] of cases.entries()) {
      const found = Object.fromEntries(Object.keys(wanted).map((key) => [key, results[index][key]]));
      expect(found, id).toStrictEqual(wanted);
    }
  });
}

test("every codec's result is made of plain objects, arrays and JSON values", async ({ page }) => {
  const codecs = "lz77 lzss lz78 lzw arithmetic entropy huffman shannon fano tunstall deflate compare".split(" ");
  const strays = await page.evaluate((names) => {
    const strays = (value: unknown, path: string): string[] => {
      if (value === null || typeof value === "string" || typeof value === "boolean" || Number.isFinite(value)) return [];
      const isPlain = Array.isArray(value) || (typeof value === "object" && Object.getPrototypeOf(value) === Object.prototype);
      if (!isPlain || "error" in value) return [path];
      return Object.entries(value).flatMap(([key, inner]) => strays(inner, `${path}.${key}`));
    };
    return names.flatMap((codec) => strays((window as unknown as Scripted).bitlens.trace({ codec, text: "abracadabra" }), codec));
  }, codecs);
  expect(strays).toEqual([]);
});

test("null stays null in a result, and is an absent key in a request", async ({ page }) => {
  const [result] = await traces(page, [{ codec: "lz78", text: "aba", symbols: null }]);
  expect(result.tokens).toStrictEqual([[0, 97], [0, 98], [1, null]]);
});

test("what is not a request is refused, and the next request still works", async ({ page }) => {
  const refused = [
    [{ codec: "lzw", text: "a", serach: 7 }, "unknown_key"],
    [{ codec: "zip", text: "a" }, "unknown_codec"],
    [{ codec: "lzw", text: 7 }, "wrong_type"],
    ...[undefined, null, 7, "lzw", [], true].map((request) => [request, "malformed_request"]),
  ];
  const results = await traces(page, [...refused.map(([request]) => request), { codec: "lzw", text: "a" }]);
  expect(results.pop()?.decoded).toBe("a");
  expect(results).toEqual(refused.map(([, kind]) => ({ error: { kind, message: expect.any(String) } })));
});
