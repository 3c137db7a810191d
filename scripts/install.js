import { spawnSync } from "node:child_process";
import { existsSync, statSync } from "node:fs";

// Lets each command work in a fresh clone, and after a pull that changed the lockfile. As `prepare` it may be running
// inside an install, whose record isn't written yet, so there it acts only if the tools are missing.
const installed = "node_modules/.package-lock.json";
const isCurrent = () => existsSync(installed) && statSync(installed).mtimeMs >= statSync("package-lock.json").mtimeMs;
const hasTools = existsSync("node_modules/parcel") && existsSync("node_modules/esbuild");

if (!hasTools || (process.env.npm_lifecycle_event !== "prepare" && !isCurrent())) {
  console.error("Installing dependencies...");
  // Native parts come prebuilt, so no package needs its install script. The outer npm's flags must not reach this one.
  const flags = "--include=dev --ignore-scripts --no-audit --no-fund --global=false --location=project --dry-run=false";
  // `npm pack` prints the archive's name on stdout, for scripts to read.
  const { status } = spawnSync(`npm ci ${flags}`, { stdio: ["ignore", 2, 2], shell: true });
  process.exit(status ?? 1);
}
