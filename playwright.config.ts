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
  // The second makes and checks another production build, so it goes with the other tests of the project's packaging.
  projects: [
    { name: "game", testIgnore: "other-build.spec.ts" },
    { name: "extra", testMatch: "other-build.spec.ts" },
  ],
  use: {
    viewport: { width: 1280, height: 720 },
    launchOptions: quickLaunchOptions(),
    screenshot: "only-on-failure",
    actionTimeout: 20_000,
  },
});
