import fc from "fast-check";
import { expect, test } from "vitest";
import { dumpWorld } from "../../ecs/inspect";
import { goTo } from "../../sim/command";
import { advance, anyEdit, applyEdit, BLOCK, newMatch } from "../../testing";
import { openReplay } from "../formats/open-replay";
import { exportReplay } from "../formats/replay";
import { hashWorld } from "../hash";
import { finish } from "../work";

const { schedule } = newMatch().world.assembly;

const stretch = fc.record({
  rewind: fc.oneof({ arbitrary: fc.constant(0), weight: 4 }, fc.nat(200)),
  systemsFirst: fc.oneof(fc.constant(0), fc.nat(schedule.length - 1)),
  change: anyEdit,
  ticks: fc.integer({ min: 1, max: 70 }),
  pointer: fc.integer({ min: -360, max: 360 }),
});

test("random spawns, attaches and detaches stay finite, and rewind and replay to the same hashes", () => {
  const scripts = fc.array(stretch, { minLength: 20, maxLength: 50, size: "max" });
  let made = 0;
  const property = fc.property(fc.nat(), fc.boolean(), scripts, (seed, powerUps, script) => {
    const match = advance(newMatch({ mode: "levels", powerUps, winningScore: 0 }, seed), 350);
    const { world } = match;
    let hashes = new Map();
    for (const { rewind, systemsFirst, change, ticks, pointer } of script) {
      const now = world.tick;
      finish(match.seek(Math.max(now - rewind, 0)));
      for (let done = 0; done < systemsFirst; done++) match.stepSystem(goTo(pointer), 0);
      if (applyEdit(world, change, (action) => match.act(action))) {
        hashes = new Map([...hashes].filter(([tick]) => tick < world.tick));
        made++;
      }
      advance(match, ticks, goTo(pointer));
      hashes.set(world.tick, hashWorld(world));
      const values = [...dumpWorld(world).values()].flatMap((each) => Object.values(each).flatMap(Object.values));
      expect(values.every(Number.isFinite)).toBe(true);
    }
    for (const each of [match, finish(openReplay(exportReplay(match)))]) {
      for (const [tick, hash] of [...hashes].reverse()) {
        finish(each.seek(tick));
        expect(hashWorld(each.world)).toBe(hash);
      }
    }
  });
  fc.assert(property, { seed: 8, numRuns: Number(process.env.RUNS ?? 30) });
  expect(made).toBeGreaterThan(300);
});

test("the hash covers a new component once there is one to cover", () => {
  const hashes = [10, 11].map((halfWidth) => {
    const match = newMatch();
    match.act({ type: "spawn", components: { Solid: { halfWidth } } });
    return hashWorld(match.world);
  });
  expect(hashes[0]).not.toBe(hashes[1]);
});

test("a replay's limit on work counts solids", () => {
  const match = newMatch({ balls: 1000 });
  for (let count = 0; count < 250; count++) match.act({ type: "spawn", components: BLOCK });
  const file = { ...JSON.parse(exportReplay(match)), ticks: 2000 };
  expect(() => finish(openReplay(JSON.stringify(file)))).toThrow(/too heavy/);
});
