import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
/** The parts of the tutorial's two pages that are code, in order. */
export function codeInTutorial(language: "ts" | "js" | "diff") {
  const pages = ["add-a-feature", "built-in-features"].map((name) => readFileSync(`docs/${name}.md`, "utf8"));
  const blocks = pages.join("").matchAll(/```(\w+)\n(.*?)```/gs);
  return [...blocks].flatMap(([, name, code]) => (name === language ? code : []));
}

/** A copy of the project to edit, in a temporary folder. It borrows the installed packages. */
export function copyProject() {
  const folder = mkdtempSync(join(tmpdir(), "pong-copy-"));
  const parts =
    "src docs/kit.md examples static scripts test bench fixtures package.json package-lock.json tsconfig.json LICENSE";
  for (const part of `${parts} .parcelrc .terserrc .proxyrc.cjs .gitignore biome.json vitest.config.ts`.split(" ")) {
    cpSync(part, join(folder, part), { recursive: true });
  }
  symlinkSync(resolve("node_modules"), join(folder, "node_modules"), "junction");
  const replace = (file: string, old: string | RegExp, replacement: string) => {
    const text = readFileSync(join(folder, file), "utf8");
    if (text.replace(old, replacement) === text) throw new Error(`${file} has no ${old}.`);
    writeFileSync(join(folder, file), text.replace(old, replacement));
  };
  const applyTutorial = () => {
    // A reader may have followed it already.
    if (existsSync(join(folder, "src/features/magnet.ts"))) return;
    const [importLine, entry] = codeInTutorial("ts").slice(-2);
    cpSync("examples/magnet.ts", join(folder, "src/features/magnet.ts"));
    replace("src/features/index.ts", /import patrol(.*)\] as const/s, `${importLine}import patrol$1${entry}] as const`);
  };
  return { folder, replace, applyTutorial };
}

/** Runs a script, such as a package's command, in a copy of the project. */
export function runIn(folder: string, ...args: string[]) {
  return spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8", env: { ...process.env, NO_COLOR: "1" } });
}

/** The finished game, with the tutorial's changes for two players. */
export function coinsForTwo() {
  const linesOf = (change, sign) =>
    change
      .split("\n")
      .flatMap((line) => (line[0] === sign ? `${line.slice(1)}\n` : []))
      .join("");
  let source = readFileSync("examples/coins.ts", "utf8");
  for (const change of codeInTutorial("diff")[0].split("\n\n")) {
    if (!source.includes(linesOf(change, "-"))) throw new Error(`Coins has no ${linesOf(change, "-")}`);
    source = source.replace(linesOf(change, "-"), linesOf(change, "+"));
  }
  return source;
}
