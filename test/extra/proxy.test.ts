import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { chromium } from "@playwright/test";
import { expect, onTestFinished, test } from "vitest";
import { quickLaunchOptions } from "../../scripts/chromium.js";
import { freePort } from "../support/free-port";
import { startGameServer } from "../support/game-server";
import { until } from "../support/rooms";

const [, SITE] = readFileSync("docs/hosting.md", "utf8").match(/```nginx\n(.*?)```/s);

/** The configuration in the docs, on loopback, with a certificate of its own and these lines added. */
async function startProxy(signIn: (folder: string) => string) {
  const [server, port, folder] = [
    await startGameServer({ TRUSTED_PROXIES: "1" }),
    await freePort(),
    mkdtempSync(`${tmpdir()}/pong-nginx-`),
  ];
  chmodSync(folder, 0o755);
  const request = "req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -keyout privkey.pem -out fullchain.pem";
  execFileSync("openssl", request.split(" "), { cwd: folder, stdio: "ignore" });
  const site = SITE.replace("listen 443", `listen 127.0.0.1:${port}`)
    .replace(":1234", `:${server.port}`)
    .replaceAll("/etc/letsencrypt/live/pong.example.com", folder)
    .replace("location", `${signIn(folder)} location`);
  const spools = "client_body proxy fastcgi uwsgi scgi"
    .split(" ")
    .map((name) => `${name}_temp_path ${folder}/${name};`);
  writeFileSync(
    `${folder}/nginx.conf`,
    `daemon off; pid pid; events {} http { access_log off; ${spools.join(" ")} ${site} }`,
  );
  const nginx = spawn("nginx", ["-p", folder, "-c", "nginx.conf", "-e", "stderr"], { stdio: "inherit" });
  onTestFinished(async () => {
    nginx.kill();
    await Promise.all([once(nginx, "exit"), server.stop()]);
    rmSync(folder, { recursive: true });
  });
  await until(() => readFileSync(`${folder}/pid`));
  return `localhost:${port}`;
}

function basic(folder) {
  writeFileSync(`${folder}/users`, "guest:{PLAIN}rally\n");
  return `auth_basic pong; auth_basic_user_file ${folder}/users;`;
}

test.each([
  ["a cookie", () => 'if ($cookie_pass != "yes") { return 401; }', ""],
  ["a password in the address", basic, "guest:rally@"],
])("two browsers play a match through nginx, behind %s", async (_, signIn, user) => {
  const host = await startProxy(signIn);
  const options = quickLaunchOptions();
  const browser = await chromium.launch({ ...options, args: [...options.args, "--ignore-certificate-errors"] });
  onTestFinished(() => browser.close());
  const refused = [];
  const visit = async (query) => {
    const page = await browser.newPage({ viewport: { width: 480, height: 300 } });
    if (!user) await page.context().addCookies([{ name: "pass", value: "yes", url: `https://${host}` }]);
    page.on("response", (response) => response.status() >= 400 && refused.push(response.url()));
    page.on("pageerror", (error) => refused.push(error.message));
    await page.goto(`https://${user}${host}/${query}`);
    return page;
  };
  const first = await visit("");
  for (const name of [/^Online/, /^Invite a friend/, /^Classic/]) await first.getByRole("button", { name }).click();
  await first.waitForURL(/room=/);
  const invitation = await first.getByLabel("Invitation link").inputValue();
  expect(invitation).toMatch(new RegExp(`^https://${host}/\\?room=`));
  const second = await visit(new URL(invitation).search);
  await second.waitForFunction(() => window.pong?.state().mode === "online" && pong.state().phase === "playing");
  // One paddle keeps moving, since with some seeds two parked ones rally for ever.
  let turn = 0;
  await until(async () => {
    await first.keyboard.press(turn++ % 2 ? "KeyW" : "KeyS", { delay: 200 });
    expect(await second.evaluate(() => pong.state().score)).not.toEqual({ left: 0, right: 0 });
  }, 90_000);
  const manifest = await (await first.context().newCDPSession(first)).send("Page.getAppManifest");
  expect(manifest.data).toContain("Pong");
  await first.goto(`https://${user}${host}/`);
  await first.waitForFunction(() => window.pong);
  expect(await first.evaluate((text) => pong.load(text), readFileSync("examples/gravity.ts", "utf8"))).toBe("gravity");
  expect(refused).toEqual([]);
});
