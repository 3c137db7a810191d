import { execFile, execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { CLASSIC } from "../../src/catalog/games";
import { open } from "../../src/sandbox/in-node";
import { advance, BALL, newMatch } from "../../src/testing";
import { testOfMoment } from "../../src/tools/debugger/timeline/moment-test";
import { joinAs } from "../support/client";
import { startGameServer } from "../support/game-server";

const folder = mkdtempSync(join(tmpdir(), "pong-package-"));
const source = join(folder, "source");
// Without the settings that npm passes to its scripts, which would point a nested npm back at this project.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_(local_)?prefix)|NODE_ENV)/.test(name),
  ),
);
const run = async (cwd, program, ...args) => (await promisify(execFile)(program, args, { cwd, env })).stdout.trim();

beforeAll(async () => {
  const files = execFileSync("git", ["ls-files", "--cached", "--others", "--exclude-standard"], { encoding: "utf8" });
  for (const file of files.split("\n").filter(existsSync)) cpSync(file, join(source, file));
  await run(source, "git", "init");
  await run(source, "git", "add", ".");
  await run(
    source,
    "git",
    "-c",
    "user.name=Test",
    "-c",
    "user.email=test@example.invalid",
    "commit",
    "-m",
    "Copy the working tree",
  );
});
afterAll(() => rmSync(folder, { recursive: true }));

let archive: string;
const pack = async () => (archive ??= join(source, (await run(source, "npm", "pack")).split("\n").at(-1)));

test.each([
  ["npm pack in a fresh clone", pack],
  ["a git URL", async () => `git+file://${source}`],
])("installed from %s, pong-ecs serves the game and hosts a room", { timeout: 900_000 }, async (name, locate) => {
  const home = join(folder, name.replaceAll(" ", "-"));
  await run(folder, "npm", "install", "--global", "--prefix", home, "--no-audit", "--no-fund", await locate());

  const server = await startGameServer({}, [join(home, "bin/pong-ecs")]);
  onTestFinished(() => server.stop());
  const script = (await (await fetch(server.url)).text()).match(/type=module src=([^>]+)/)[1];
  expect(await (await fetch(server.url + script)).text()).toContain("exportReplay");
  const host = await joinAs(server.url, { way: "invite", game: CLASSIC });
  expect(await server.health()).toMatchObject({ rooms: 1 });
  await host.leave();
});

test("another project imports a typed, headless match from the archive", { timeout: 900_000 }, async () => {
  const project = join(folder, "project");
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  await run(project, "npm", "install", "--no-audit", "--no-fund", await pack());
  cpSync("examples", join(project, "examples"), { recursive: true });
  await open();
  const match = advance(newMatch({ mode: "watch" }), 900);
  const plain = testOfMoment(match, 400, { id: BALL });
  match.act({ type: "load", text: `${readFileSync("examples/gravity.ts", "utf8")}// \`\${odd}\` \\u "é"` });
  const withCode = testOfMoment(advance(match, 9), 905, { id: BALL, component: "Velocity", field: "y" });
  for (const { name, text } of [plain, withCode]) writeFileSync(join(project, name), text);
  await run(project, "npm", "install", "--no-audit", "--no-fund", "vitest@4");
  expect(await run(project, "npx", "vitest", "run", "--no-color")).toMatch(/Test Files +6 passed/);
  expect(await run(project, "npx", "pong-ecs", "export", "examples/coins.ts", "site")).toContain(
    "Coins is now a website",
  );
  cpSync("examples/magnet.ts", join(project, "magnet.ts"));
  const [, program] = readFileSync("docs/kit.md", "utf8").match(/```ts\n(import \{ createMatch.*?)```/s);
  const compile = (text, resolution = "nodenext", ...more) => {
    writeFileSync(join(project, "main.ts"), text);
    const flags = `--strict --target es2022 --module ${resolution === "bundler" ? "esnext" : resolution} --moduleResolution ${resolution}`;
    return run(
      project,
      process.execPath,
      resolve("node_modules/typescript/bin/tsc"),
      ...flags.split(" "),
      ...more,
      "main.ts",
    ).catch(({ stdout }) => stdout);
  };

  for (const resolution of ["bundler", "nodenext"]) expect(await compile(program, resolution)).toBe("");
  expect(await run(project, process.execPath, "main.js")).toMatch(/^magnet [\d.-]+$/);
  for (const { text } of [plain, withCode]) expect(await compile(text, "nodenext", "--skipLibCheck")).toBe("");
  cpSync("examples/bot.ts", join(project, "bot.ts"));
  expect(await compile(`import bot from "./bot.js";\n${program.replace("[magnet]", "[magnet, bot]")}`)).toBe("");
  for (const [right, wrong] of [
    ["pull:", "pul:"],
    ['"Velocity", "y"', '"Velocity", "z"'],
    ['query("Magnet")', 'query("Magnit")'],
  ]) {
    expect(await compile(program.replace(right, wrong)), wrong).toMatch(/^main\.ts.*error TS/);
  }
  writeFileSync(
    join(project, "magnet.ts"),
    readFileSync("examples/magnet.ts", "utf8").replace("Magnet.pull", "Magnet.pul"),
  );
  expect(await compile(program)).toContain("Property 'pul' does not exist");
});

test("a clone with core.autocrlf, as Git for Windows makes it, has the same bytes", async () => {
  await run(folder, "git", "-c", "core.autocrlf=true", "clone", source, "windows");
  for (const file of ["src/main.ts", "fixtures/pinned.json", "static/oxanium.woff2"]) {
    expect(readFileSync(join(folder, "windows", file)).equals(readFileSync(file)), file).toBe(true);
  }
});
