import { execFileSync } from "node:child_process";
import { rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { copyProject } from "../../e2e/tutorial";

test("a build is skipped until a source changes or an output goes missing", { timeout: 400_000 }, () => {
  const { folder, replace } = copyProject();
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const builtAt = () => {
    execFileSync(process.execPath, ["scripts/build.js", "--if-changed"], { cwd: folder, stdio: "ignore" });
    return statSync(join(folder, "dist/index.html")).mtimeMs;
  };
  const [first, unchanged] = [builtAt(), builtAt()];
  replace("src/main.ts", /$/, "// Changed.\n");
  const changed = builtAt();
  rmSync(join(folder, "dist/licenses.txt"));
  expect([unchanged === first, changed > first, builtAt() > changed]).toEqual([true, true, true]);
});
