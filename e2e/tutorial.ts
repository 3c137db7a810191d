import { cpSync, existsSync, mkdtempSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
/** The parts of docs/add-a-system.md that are code, in order. */
export function codeInTutorial(language: "ts" | "js") {
  const blocks = readFileSync("docs/add-a-system.md", "utf8").matchAll(/```(\w+)\n(.*?)```/gs);
  return [...blocks].flatMap(([, name, code]) => (name === language ? code : []));
}

/** A copy of the project to edit, in a temporary folder. It borrows the installed packages. */
export function copyProject() {
  const folder = mkdtempSync(join(tmpdir(), "pong-copy-"));
  const parts = "src static scripts test bench fixtures package.json package-lock.json tsconfig.json LICENSE";
  for (const part of `${parts} .parcelrc .proxyrc.cjs .gitignore biome.json vitest.config.ts`.split(" ")) {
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
    if (existsSync(join(folder, "src/sim/systems/magnet.ts"))) return;
    const [component, system, importLine, entry] = codeInTutorial("ts");
    replace("src/sim/components.ts", "  Score: {", `${component}$&`);
    writeFileSync(join(folder, "src/sim/systems/magnet.ts"), system);
    replace("src/sim/schedule.ts", /import \{ movement(.*?)\];/s, `${importLine}import { movement$1${entry}];`);
  };
  return { folder, replace, applyTutorial };
}
