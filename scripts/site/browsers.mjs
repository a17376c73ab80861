// Finds the browsers that the tests drive. As a program, prints one's path or fails:  browsers.mjs NAME

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "@playwright/test";

/** @param {string[]} names */
const onPath = (...names) =>
  names.flatMap((name) => (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)));

/** @param {"chromium" | "firefox"} name */
export function findBrowser(name) {
  const places = {
    chromium: [
      ...onPath("chromium", "google-chrome", "chromium-browser"),
      "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
      chromium.executablePath(),
    ],
    firefox: [...onPath("firefox-esr", "firefox"), "/Applications/Firefox.app/Contents/MacOS/firefox"],
  };
  return process.env[`BITLENS_${name.toUpperCase()}`] ?? places[name].find((place) => existsSync(place));
}

/** Options for Playwright's `launch` that keep Chromium off the network. */
export const chromiumOptions = {
  executablePath: findBrowser("chromium"),
  args: ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"],
};

if (process.argv[1]?.endsWith("browsers.mjs")) {
  const path = findBrowser(process.argv[2] === "firefox" ? "firefox" : "chromium");
  if (path) console.log(path);
  else process.exitCode = 1;
}
