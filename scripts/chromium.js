import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "@playwright/test";

const COMMANDS = [
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "chrome",
  "chromium-headless-shell",
];
const INSTALLS = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
];

/** CHROME_PATH, or else a Chromium or Chrome that is installed, or else undefined. */
export function findChromium() {
  const { CHROME_PATH, PATH = "" } = process.env;
  if (CHROME_PATH && !existsSync(CHROME_PATH))
    throw new Error(`CHROME_PATH is "${CHROME_PATH}", and there is no such file.`);
  const onPath = COMMANDS.flatMap((command) => PATH.split(delimiter).map((folder) => join(folder, command)));
  return CHROME_PATH || [...onPath, ...INSTALLS, chromium.executablePath()].find((path) => existsSync(path));
}

/** WebGL in software, so that every machine draws the same, and no traffic but the page's own. */
export function launchOptions() {
  const args = [
    "--use-angle=swiftshader",
    "--enable-unsafe-swiftshader",
    "--disable-quic",
    "--disable-background-networking",
  ];
  return { executablePath: findChromium(), args };
}

/** For tests, which need the same pixels but not the same frame rate as a player's browser. */
export function quickLaunchOptions() {
  const options = launchOptions();
  return { ...options, args: [...options.args, "--disable-gpu-compositing"] };
}
