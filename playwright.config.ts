import { defineConfig } from "@playwright/test";
import { quickLaunchOptions } from "./scripts/chromium.js";

/** These build a copy of the project, or run a sandbox in three pages against the clock, so they get the machine to themselves. */
const HEAVY = ["other-build.spec.ts", "live-code.spec.ts", "own-game.spec.ts"];

export default defineConfig({
  testMatch: "*.spec.ts",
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
    { name: "extra", grepInvert: /@main/, testIgnore: HEAVY },
    { name: "heavy", grepInvert: /@main/, testMatch: HEAVY, workers: 1 },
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
