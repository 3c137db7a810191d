import { spawnSync } from "node:child_process";
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { copyProject } from "../../e2e/tutorial";

/** Each block of code on the page, with the last file that the text before it has named. */
const STEPS = [...readFileSync("docs/change-plain-pong.md", "utf8").matchAll(/(.*?)```(\w+)\n(.*?)```/gs)].map(
  ([, text, language, code]) => ({ file: text.match(/(?:In|Write) `(src\/.*?)`/)?.[1], language, code }),
);

const linesBut = (sign, hunk) =>
  hunk
    .trimEnd()
    .split("\n")
    .flatMap((line) => (line[0] === sign ? [] : line.slice(1)))
    .join("\n");

test("a reader who follows Change plain Pong fails only the released matches, and gets a site", {
  timeout: 900_000,
}, () => {
  const { folder, replace } = copyProject();
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const part of ["docs", "e2e"]) cpSync(part, join(folder, part), { recursive: true });
  const sh = (command) => {
    const { status, stdout, stderr } = spawnSync(command, { cwd: folder, shell: true, encoding: "utf8" });
    return { status, output: stdout + stderr };
  };
  const expectToPass = (command) => {
    const { status, output } = sh(command);
    expect(status, output.slice(-4000)).toBe(0);
  };
  const follow = ({ file, language, code }) => {
    if (language === "ts") writeFileSync(join(folder, file), code);
    else if (language === "sh") expectToPass(code);
    else for (const hunk of code.split("\n\n")) replace(file, linesBut("+", hunk), linesBut("-", hunk));
  };
  const [component, prefab, system, schedule, ownTest, removal, build] = STEPS;
  expectToPass("git init -q && git add test");

  [component, prefab].forEach(follow);
  expectToPass("npx vitest run --project released");

  [system, schedule, ownTest].forEach(follow);
  const { status, output } = sh("npx vitest run --project released");
  expect([status, output]).toEqual([1, expect.stringContaining(removal.code.trim())]);
  // It stops at the first failure.
  expect(output).toMatch(/Tests +1 failed/);

  expectToPass("git -c user.name=test -c user.email=test@example.com commit -qm fork");
  follow(removal);
  expectToPass("npm run --ignore-scripts check");
  expectToPass(build.code.replace("run", "run --ignore-scripts"));
  expect(existsSync(join(folder, "dist/index.html"))).toBe(true);
});
