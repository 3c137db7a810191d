import { resolve } from "node:path";
import { defineConfig } from "vitest/config";

// A project that doesn't extend the root gets none of its settings, `bail` included.
const limits = { testTimeout: 120_000, hookTimeout: 120_000, bail: 1 };

// Vite's module runner turns each imported name into a getter, which makes the sim several times slower.
const native = { execArgv: ["--import", "tsx"], experimental: { viteModuleRunner: false, nodeLoader: false } };

// The server's tests mostly wait, so they start first, by their name, and the quick ones run beside them.
const together = { maxWorkers: 3, sequence: { groupOrder: 0 } };

// The examples' tests import the whole package, as they would elsewhere. The source itself imports only the kit by that name.
const asThePackage = {
  name: "as-the-package",
  enforce: "pre",
  resolveId: (id, importer) =>
    id === "pong-ecs" ? resolve(importer.endsWith(".test.ts") ? "src/index.ts" : "src/kit/index.ts") : null,
};

// What the debugger's Save as a test has written imports the package too, wherever it is put.
const MOMENTS = "**/*.moment.test.ts";

export default defineConfig({
  resolve: { alias: { "pong-ecs": resolve("src/kit/index.ts") } },
  test: {
    bail: 1,
    silent: "passed-only",
    projects: [
      // No test leaves anything in a module, so these can share workers, and what the compiler has learned.
      {
        test: {
          ...limits,
          ...native,
          name: "quick",
          include: ["src/**/*.test.ts", "test/{features,games}.test.ts"],
          exclude: [MOMENTS],
          isolate: false,
          ...together,
        },
      },
      {
        plugins: [asThePackage],
        test: { ...limits, name: "examples", include: ["examples/*.test.ts", MOMENTS], isolate: false, ...together },
      },
      // Each of these starts a server, or stands in for the page's globals.
      {
        extends: true,
        test: {
          ...limits,
          name: "isolated",
          include: ["test/{command,online-*,page-*}.test.ts"],
          ...together,
        },
      },
      // Every test that plays a match which a release has recorded. A fork that changes a rule deletes these.
      { extends: true, test: { ...limits, name: "released", include: ["test/released/*.test.ts"], ...together } },
      // These need jsc, redis-server, nginx, Firefox, WebKit and the package registry.
      {
        extends: true,
        test: {
          ...limits,
          name: "extra",
          include: ["test/extra/*.test.ts"],
          maxWorkers: 1,
          sequence: { groupOrder: 2 },
        },
      },
    ],
  },
});
