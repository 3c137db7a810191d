import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { afterAll, expect, test } from "vitest";
import { MATCHES, record } from "../support/recorded";

const folder = mkdtempSync(join(tmpdir(), "pong-jsc-"));
afterAll(() => rmSync(folder, { recursive: true }));

test.each(MATCHES)("%j ends in JavaScriptCore as it does in Node", async (options) => {
  const { text, end } = await record(options);
  const [bundle] = buildSync({
    entryPoints: ["test/support/play-replay.ts"],
    bundle: true,
    globalName: "sim",
    write: false,
  }).outputFiles;
  const script = join(folder, "play.js");
  writeFileSync(script, `${bundle.text}\nprint(JSON.stringify(sim.playReplay(${JSON.stringify(text)})));`);
  const { error, stdout } = spawnSync("jsc", [script], { encoding: "utf8" });
  expect(error, "This needs jsc, from Debian's libjavascriptcoregtk-4.0-bin.").toBeUndefined();
  expect(stdout.trim()).toBe(JSON.stringify(end));
});
