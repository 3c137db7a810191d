import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { bundleGuest } from "./macros.cjs";

/** Runs the macro now, as Parcel does for the page. */
const macros = {
  name: "macros",
  setup: ({ onLoad }) =>
    onLoad({ filter: /macros\.cjs$/ }, () => ({
      contents: `exports.bundleGuest = () => ${JSON.stringify(bundleGuest())};`,
    })),
};

/** The `pong-ecs` command, and what `import "pong-ecs"` gives, with its types. */
export async function buildLibrary() {
  const entryPoints = { cli: "src/server/cli.ts", index: "src/index.ts" };
  await build({
    entryPoints,
    outdir: "lib",
    bundle: true,
    // The sandbox is a file of its own, which the server never loads.
    splitting: true,
    plugins: [macros],
    packages: "external",
    platform: "node",
    format: "esm",
    target: "node20",
  });
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "scripts/tsconfig.types.json"], {
    stdio: ["ignore", 2, 2],
  });
  // A project that resolves as Node does needs each relative import to have its ending.
  for (const name of readdirSync("lib/types", { recursive: true }).filter((each) => each.endsWith(".d.ts"))) {
    const file = join("lib/types", name);
    const complete = (path) => (existsSync(join(file, "..", `${path}.d.ts`)) ? `${path}.js` : `${path}/index.js`);
    writeFileSync(file, readFileSync(file, "utf8").replace(/(?<=(?:from |module |import\()")\.[^"]*/g, complete));
  }
}
