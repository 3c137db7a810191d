import { defineConfig } from "vitest/config";

const patience = { testTimeout: 120_000, hookTimeout: 120_000 };

export default defineConfig({
  test: {
    silent: "passed-only",
    projects: [
      { test: { ...patience, name: "main", include: ["src/**/*.test.ts", "test/*.test.ts"] } },
      // These need jsc, redis-server and the package registry.
      { test: { ...patience, name: "extra", include: ["test/extra/*.test.ts"] } },
    ],
  },
});
