import { expect, open, test } from "./support/fixtures";

const NOTATION = "⟨⟩ℓ⌈⌉⌊⌋½¼¾←→↑↓↔≤≥≠≈−×·…∎∑Σσε∅∞✓✗▾␣⇥↵⏎␍◌⍽‹›\ufffd⁰¹²⁹⁻₀₂₉ação Ñüa\u0303";

test("the notation is drawn from the page's own fonts alone, and the mono one is 0.6 em wide", async ({ page, context }) => {
  await open(page);
  const inspector = await context.newCDPSession(page);
  await inspector.send("DOM.enable");
  await inspector.send("CSS.enable");
  for (const font of ["400 100px Bitlens Sans", "700 100px Bitlens Sans", "400 100px Bitlens Mono", "700 100px Bitlens Mono"]) {
    const width = await page.evaluate(
      async ([font, text]) => {
        await document.fonts.load(font, text);
        document.body.innerHTML = `<span id="sample" style="white-space: pre; font: ${font}">${text}</span>`;
        return document.getElementById("sample")!.getBoundingClientRect().width;
      },
      [font, NOTATION],
    );
    const { root } = await inspector.send("DOM.getDocument");
    const { nodeId } = await inspector.send("DOM.querySelector", { nodeId: root.nodeId, selector: "#sample" });
    const { fonts } = await inspector.send("CSS.getPlatformFontsForNode", { nodeId });
    expect([...new Set(fonts.map(({ familyName }) => familyName))]).toEqual([font.slice(10)]);
    if (font.endsWith("Mono")) expect(width).toBeCloseTo(60 * NOTATION.normalize().length, 0);
  }
});
