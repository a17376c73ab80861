import { download } from "./download.js";

/**
 * @param {string} address
 * @returns {Promise<string>}
 */
async function dataUrl(address) {
  const response = await download(address);
  const bytes = new Uint8Array(await response.arrayBuffer());
  return `data:font/woff2;base64,${btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""))}`;
}

/**
 * The page's font rules with the fonts inside them, for figures that are saved as files.
 * @returns {Promise<string>}
 */
export async function fontCss() {
  const rules = [...document.styleSheets].flatMap((sheet) => (sheet.href ? [] : [...sheet.cssRules]));
  const embedded = rules
    .filter((rule) => rule instanceof CSSFontFaceRule)
    .map(async ({ cssText }) => {
      const address = /url\("(.*?)"\)/.exec(cssText)?.[1];
      return address ? cssText.replace(address, await dataUrl(address)) : cssText;
    });
  return (await Promise.all(embedded)).join("\n");
}
