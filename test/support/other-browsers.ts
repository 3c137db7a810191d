import { spawn } from "node:child_process";
import { once } from "node:events";
import puppeteer from "puppeteer-core";
import { freePort } from "./free-port";
import { until } from "./rooms";

/** The little that the tests need of a browser. Input is real, not dispatched from a script. */
export interface Driver {
  goto(url: string): Promise<unknown>;
  /** Evaluates an expression, and waits for it if it is a promise. */
  run(expression: string): Promise<unknown>;
  key(type: "keyDown" | "keyUp", key: string): Promise<unknown>;
  screenshot(): Promise<Buffer>;
  close(): Promise<unknown>;
}

/** Neither browser has WebGL without a display. */
async function startDisplay() {
  const child = spawn("Xvfb", ["-displayfd", "1", "-screen", "0", "1400x1000x24", "-nolisten", "tcp"]);
  const [number] = await once(child.stdout, "data");
  return { env: { ...process.env, DISPLAY: `:${String(number).trim()}` }, stop: () => child.kill() };
}

export async function startFirefox(): Promise<Driver> {
  const display = await startDisplay();
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: process.env.FIREFOX_PATH ?? "/usr/bin/firefox-esr",
    headless: false,
    env: display.env,
    extraPrefsFirefox: { "webgl.force-enabled": true },
    defaultViewport: { width: 1280, height: 720 },
  });
  const page = await browser.newPage();
  return {
    goto: (url) => page.goto(url),
    run: (expression) => page.evaluate(expression),
    key: (type, key) => page.keyboard[type === "keyDown" ? "down" : "up"](key),
    screenshot: async () => Buffer.from(await page.screenshot()),
    close: () => browser.close().finally(display.stop),
  };
}

export async function startWebKit(): Promise<Driver> {
  const [display, port] = [await startDisplay(), await freePort()];
  const driver = spawn("WebKitWebDriver", [`--port=${port}`, "--host=127.0.0.1"], {
    env: display.env,
    stdio: "ignore",
  });
  await once(driver, "spawn");
  const call = async (path: string, body?: object, method = body ? "POST" : "GET") => {
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}. ${value.message}`);
    return value;
  };
  await until(() => call("status"));
  const session = `session/${(await call("session", { capabilities: {} })).sessionId}`;
  await call(`${session}/window/rect`, { width: 1280, height: 800 });
  return {
    goto: (url) => call(`${session}/url`, { url }),
    run: (expression) => call(`${session}/execute/sync`, { script: `return (${expression});`, args: [] }),
    key: (type, value) =>
      call(`${session}/actions`, { actions: [{ type: "key", id: "keys", actions: [{ type, value }] }] }),
    screenshot: async () => Buffer.from(await call(`${session}/screenshot`), "base64"),
    close: () => call(session, undefined, "DELETE").finally(() => driver.kill() && display.stop()),
  };
}
