import fc from "fast-check";
import { expect, test } from "vitest";
import { goTo, MAX_COMMAND, MIN_COMMAND, push } from "../sim/command";
import { advance, newMatch } from "../testing";
import { openReplay } from "./formats/open-replay";
import { exportReplay } from "./formats/replay";
import { hashWorld } from "./hash";
import { finish } from "./work";

const { schedule } = newMatch().world.assembly;

const command = fc.integer({ min: MIN_COMMAND, max: MAX_COMMAND });
const number = fc.double({ min: -900, max: 900, noNaN: true });
const edit = (id, component, fields) =>
  fc.record({ type: fc.constant("edit"), id, component, fields: fc.record(fields) });
const action = fc.oneof(
  edit(fc.integer({ min: 2, max: 4 }), fc.constantFrom("Position", "Velocity"), { x: number, y: number }),
  edit(fc.constant(2), fc.constant("Score"), { points: fc.nat(190) }),
  edit(fc.constant(3), fc.constant("PaddleControl"), { command }),
  fc.record({
    type: fc.constant("switch"),
    system: fc.constantFrom(...schedule.map(({ name }) => name)),
    enabled: fc.boolean(),
  }),
  fc.record({ type: fc.constant("reorder"), systems: fc.shuffledSubarray(schedule.map(({ name }) => name)) }),
  fc.record({ type: fc.constant("seat"), side: fc.constantFrom(0, 1), ai: fc.boolean() }),
  fc.constant({ type: "skipLevel" }),
);
const stretch = fc.record({
  rewind: fc.oneof(fc.constant(0), fc.nat(300)),
  systemsFirst: fc.nat(schedule.length - 1),
  action,
  ticks: fc.integer({ min: 1, max: 400 }),
  left: command,
  right: command,
});

test("any tick, sought in any order, has the hash of the first run, also after export and import", () => {
  const stretches = fc.array(stretch, { minLength: 1, maxLength: 14, size: "max" });
  const property = fc.property(fc.nat(), stretches, fc.array(fc.nat(), { minLength: 12 }), (seed, script, picks) => {
    const match = newMatch({ mode: "levels", powerUps: true, winningScore: 0 }, seed);
    const hashes = [hashWorld(match.world)];
    for (const { rewind, systemsFirst, action, ticks, left, right } of script) {
      finish(match.seek(Math.max(match.world.tick - rewind, 0)));
      for (let done = 0; done < systemsFirst; done++) match.stepSystem(left, right);
      match.act(action);
      if (match.cursor === 0) hashes[match.world.tick] = hashWorld(match.world);
      for (let done = 0; done < ticks; done++) {
        match.step(left, right);
        hashes[match.world.tick] = hashWorld(match.world);
      }
    }
    const text = exportReplay(match);
    for (const each of [match, finish(openReplay(text))]) {
      for (const pick of picks) {
        const tick = pick % (each.recording.length + 1);
        finish(each.seek(tick));
        expect(hashWorld(each.world)).toBe(hashes[tick]);
      }
      expect(exportReplay(each)).toBe(text);
    }
  });
  fc.assert(property, { seed: 3, numRuns: 100 });
});

test("playing on from the past repeats it, whatever the controls say", () => {
  const match = advance(newMatch(), 600, push(1));
  const hash = hashWorld(match.world);
  finish(match.seek(10));
  expect(hashWorld(advance(match, 590, push(-1)).world)).toBe(hash);
});

test("an action in the past starts a new future, and one that is refused does not", () => {
  const match = advance(newMatch(), 600);
  finish(match.seek(400));
  expect(() => match.act({ type: "switch", system: "nope", enabled: false })).toThrow();
  expect(match.recording.length).toBe(600);
  match.act({ type: "switch", system: "ai", enabled: false });
  expect(match.recording.length).toBe(400);
  expect(advance(match, 1, goTo(200)).recording.commandAt(400, 0)).toBe(goTo(200));
});

test.each([-1, 601, 1.5, Number.NaN])("a seek to %d names the recorded range", (tick) => {
  expect(() => finish(advance(newMatch(), 600).seek(tick))).toThrow(/whole number from 0 to 600/);
});

test("time stops when the match is won", () => {
  const match = advance(newMatch({ winningScore: 1 }), 5000, push(1));
  expect(match.isOver).toBe(true);
  expect(match.recording.ticksWith("goal")).toEqual([match.world.tick]);
});

test.each([
  ["an hour", 1, 3600],
  ["two minutes with 10,000 balls", 10_000, 120],
])("the history of %s stays under 64 MB, and can still be sought", (_, balls, seconds) => {
  const match = advance(newMatch({ mode: "watch", winningScore: 0, balls }), 777);
  // These take most of a crowd's time, and add nothing to its history.
  for (const system of ["ai", "collision", "scoring"]) match.act({ type: "switch", system, enabled: false });
  const hash = hashWorld(match.world);
  let most = 0;
  for (let second = 0; second < seconds + 30; second++) most = Math.max(most, advance(match, 120).historyBytes);
  expect(most).toBeLessThan(64e6);
  finish(match.seek(777));
  expect(hashWorld(match.world)).toBe(hash);
});

test("a seat that is given to the AI in mid-tick replays the same, when its player's command has been used already", () => {
  const match = newMatch({ mode: "versus" });
  match.act({ type: "reorder", systems: ["steering", "ai"] });
  match.stepSystem(push(1), 0);
  match.act({ type: "seat", side: 0, ai: true });
  const hash = hashWorld(advance(match, 50).world);
  expect(hashWorld(finish(openReplay(exportReplay(match))).world)).toBe(hash);
});
