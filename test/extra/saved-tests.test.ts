import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { copyProject, runIn } from "../../e2e/tutorial";
import { open } from "../../src/sandbox/in-node";
import { MATCH } from "../../src/sim/state";
import { advance, BALL, BLOCK, newMatch } from "../../src/testing";
import { testOfMoment } from "../../src/tools/debugger/timeline/moment-test";

const FAULTY = `import { defineFeature } from "pong-ecs";
export default defineFeature({ name: "faulty", systems: [{ name: "faulty", run(world) {
  if (world.tick === 410) world.components.Velocity.x[4] = 0 / 0;
} }] });`;

test("each kind of saved test passes as it stands, from any folder of a clone, and so does the linter", async () => {
  await open();
  const { folder } = copyProject();
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const rally = (text, options = {}) => {
    const match = advance(newMatch({ mode: "watch", ...options }), 400);
    if (text) match.act({ type: "load", text });
    return advance(match, 300);
  };
  const plain = rally();
  const hit = plain.recording.ticksWith("paddleHit")[0] - 1;
  const gone = plain.act({ type: "spawn", components: BLOCK });
  const saved = {
    "": testOfMoment(plain, 400, { id: BALL }),
    src: testOfMoment(plain, hit, { id: MATCH, component: "MatchState", field: "rally" }),
    "src/sim": testOfMoment(plain, 401, { id: gone }),
    test: testOfMoment(rally(FAULTY), 405, { id: BALL }),
    bench: testOfMoment(rally("", { balls: 2000, winningScore: 0 }), 402, { id: 0 }),
    examples: testOfMoment(rally(`${readFileSync("examples/gravity.ts", "utf8")}// \`\${odd}\` \\u "é"`), 403, {
      id: BALL,
    }),
  };
  expect(saved.src.text).toContain('trace(1, "MatchState", "rally"');
  const files = Object.entries(saved).map(([place, { name, text }]) => {
    writeFileSync(join(folder, place, name), text);
    return join(place, name);
  });
  expect(runIn(folder, "node_modules/vitest/vitest.mjs", "run", "tick-").stdout).toMatch(/Tests +6 passed/);
  expect(
    runIn(folder, "node_modules/@biomejs/biome/bin/biome", "check", "--error-on-warnings", ...files),
  ).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^Checked 6 files.*\n$/),
  });
});
