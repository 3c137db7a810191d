import { defineConfig } from "@playwright/test";
import { quickLaunchOptions } from "./scripts/chromium.js";

export default defineConfig({
  testDir: "e2e",
  // The software renderer takes every core that it can get, but much of a test is waiting.
  workers: 3,
  maxFailures: 1,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  forbidOnly: true,
  reporter: "list",
  // `npm test` tries each main job once, and `npm run test:extra` does all the rest.
  projects: [
    { name: "main", grep: /@main/ },
    { name: "extra", grepInvert: /@main/ },
  ],
  use: {
    viewport: { width: 1280, height: 720 },
    launchOptions: quickLaunchOptions(),
    // The service worker starts on a timer, and then hides requests from `page.route`. The tests of it allow it.
    serviceWorkers: "block",
    screenshot: "only-on-failure",
    actionTimeout: 20_000,
  },
});
