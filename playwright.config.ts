import { defineConfig } from "@playwright/test";
import { quickLaunchOptions } from "./scripts/chromium.js";

export default defineConfig({
  testDir: "e2e",
  // The software renderer takes every core that it can get, but much of a test is waiting.
  workers: 2,
  maxFailures: 1,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  forbidOnly: true,
  reporter: "list",
  use: {
    viewport: { width: 1280, height: 720 },
    // A quarter of the pixels to draw. Tests that look at them ask for more.
    deviceScaleFactor: 0.5,
    launchOptions: quickLaunchOptions(),
    screenshot: "only-on-failure",
    actionTimeout: 20_000,
  },
});
