import { defineConfig } from "@playwright/test";
import { chromiumOptions } from "./scripts/site/browsers.mjs";

const port = process.env.BITLENS_PORT ?? "8090";

export default defineConfig({
  testDir: "tests",
  testMatch: "**/*.spec.ts",
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  // A starved CI machine can lose a race with the browser itself. The report names any test retried.
  retries: process.env.CI ? 1 : 0,
  reporter: "list",
  timeout: 90_000,
  expect: { timeout: 10_000 },
  use: {
    baseURL: `http://127.0.0.1:${port}/`,
    viewport: { width: 1280, height: 720 },
    locale: "en-US",
    actionTimeout: 15_000,
    // The tests of offline use allow them; elsewhere each test would download the whole site again.
    serviceWorkers: "block",
    launchOptions: chromiumOptions,
  },
  webServer: {
    command: `node scripts/site/serve.mjs "${process.env.BITLENS_SITE ?? "dist"}"`,
    env: { BITLENS_PORT: port },
    url: `http://127.0.0.1:${port}/`,
  },
});
