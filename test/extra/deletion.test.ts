import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { copyProject } from "../../e2e/tutorial";

const filesIn = (folder) =>
  readdirSync(folder)
    .filter((name) => !/index|test/.test(name))
    .map((name) => name.slice(0, -3));

const PLAY = `import("./lib/index.js").then(async ({ createMatch }) => {
  for (const options of [{ mode: "arcade", ai: "auto" }, { mode: "levels" }, { mode: "tour", stage: 15 }]) {
    const match = await createMatch({ ...options, seed: 1 });
    match.step(6000);
    console.log(match.state().score.right > 0);
  }
})`;

// Auto needs auto-skill, which is not in the list of features.
const REMOVABLE = filesIn("src/features").filter((name) => name !== "auto-skill");

test.each(REMOVABLE)("without %s, its line and its courts, the game builds and plays", (feature) => {
  const { folder, replace } = copyProject();
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const remove = (list, file) => {
    rmSync(join(folder, list, `${file}.ts`));
    replace(`${list}/index.ts`, new RegExp(`import \\W*(\\w+)\\W* from "./${file}";(.*)\\n  \\1,[^\\n]*`, "s"), "$2");
  };
  remove("src/features", feature);
  for (const court of filesIn("src/catalog/courts")) {
    if (readFileSync(`src/catalog/courts/${court}.ts`, "utf8").includes(`/features/${feature}"`))
      remove("src/catalog/courts", court);
  }
  const node = (...args) => execFileSync(process.execPath, args, { cwd: folder, encoding: "utf8" });
  node("node_modules/typescript/bin/tsc");
  node("-e", 'import("./scripts/build-library.js").then(({ buildLibrary }) => buildLibrary())');
  expect(node("-e", PLAY)).toBe("true\ntrue\ntrue\n");
});
