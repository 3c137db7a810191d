import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { findChromium } from "./chromium.js";

if (!findChromium()) {
  const isDebian = existsSync("/etc/os-release") && /^ID=debian$/m.test(readFileSync("/etc/os-release", "utf8"));
  const command =
    isDebian && process.getuid() === 0
      ? "apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends chromium fonts-dejavu-core"
      : "npx playwright install chromium";
  console.log(`No Chromium or Chrome was found. Installing one with: ${command}`);
  spawnSync(command, { stdio: "inherit", shell: true });
  if (!findChromium()) {
    console.error(`That failed. Run "${command}" yourself, or set CHROME_PATH to a Chromium or Chrome.`);
    process.exit(1);
  }
}
