import { spawnSync } from "node:child_process";
import { existsSync, statSync } from "node:fs";

// Lets `npm start` and `npm test` work in a fresh clone, and after a pull that changed the lockfile.
const installed = "node_modules/.package-lock.json";
const isCurrent =
  existsSync("node_modules/parcel") &&
  existsSync(installed) &&
  statSync(installed).mtimeMs >= statSync("package-lock.json").mtimeMs;

if (!isCurrent) {
  console.log("Installing dependencies...");
  // Native parts come prebuilt, so no package needs its install script.
  const { status } = spawnSync("npm ci --include=dev --ignore-scripts --no-audit --no-fund", {
    stdio: "inherit",
    shell: true,
  });
  process.exit(status ?? 1);
}
