import { spawnSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { copyProject } from "../../e2e/tutorial";

const WRONG_WAY = {
  "src/sim/up.ts": 'export type { Feature } from "../kit/feature";',
  "src/page/storage/across.ts": 'export { THEMES } from "../render/themes";',
  "src/screens/up.tsx": 'export { PlayScene } from "../scenes/play";',
  "src/match/old.ts": 'export { kitHas } from "./formats/legacy/old-kits";',
  "src/match/actions/old.ts": 'export { kitHas } from "../formats/legacy/old-kits";',
  "src/server/page.ts": 'export const page = import("../page/frame");',
};

test("the linter refuses each import that runs the wrong way", () => {
  const { folder } = copyProject();
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [file, text] of Object.entries(WRONG_WAY)) writeFileSync(join(folder, file), `${text}\n`);
  const command = ["node_modules/@biomejs/biome/bin/biome", "lint", "--reporter=github", "src"];
  const { stdout } = spawnSync(process.execPath, command, { cwd: folder, encoding: "utf8" });
  const refused = [...stdout.matchAll(/file=.*?(src\/.*?),.*Imports run one way/g)].map(([, file]) => file);
  expect(refused.sort()).toEqual(Object.keys(WRONG_WAY).sort());
});
