import { defineConfig } from "@playwright/test";
import { quickLaunchOptions } from "./scripts/chromium.js";

export default defineConfig({
  testDir: "e2e",
  // The software renderer takes every core that it can get.
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 15_000 },
  forbidOnly: true,
  reporter: "list",
  use: {
    viewport: { width: 1280, height: 720 },
    launchOptions: quickLaunchOptions(),
    screenshot: "only-on-failure",
    actionTimeout: 20_000,
  },
});
