import fc from "fast-check";
import { expect, test } from "vitest";
import { mix } from "../ecs/hash";
import { dumpWorld } from "../ecs/inspect";
import { FEATURES } from "../features/index";
import { hashWorld } from "../match/hash";
import { body, edit, inPlay, LEFT_PADDLE, newGame, run, typesOf } from "../testing";
import { goTo, push } from "./command";
import { reordered } from "./order";

/** Named, since a feature that is added may change where a ball goes. */
const BUILT_IN = FEATURES.filter(({ name }) => ["powerUps", "spin", "hurry"].includes(name));
const EVERYTHING = { mode: "levels", powerUps: true, winningScore: 0, balls: 3, features: BUILT_IN };

/** Those that this game gives work to. Every set of them is tried, each with some of the others. */
const CORE = ["input", "ai", "steering", "movement", "collision", "serve", "scoring", "level", "powerUp"];
const OTHERS = newGame(EVERYTHING)
  .assembly.schedule.map(({ name }) => name)
  .filter((name) => !CORE.includes(name));

test("every set of systems can be off, and play recovers when they are on again", () => {
  for (let mask = 0; mask < 2 ** CORE.length; mask++) {
    const world = inPlay(EVERYTHING, mask);
    edit(world, LEFT_PADDLE, "Score", { points: 48 });
    for (const [index, name] of CORE.entries()) if (mask & (1 << index)) world.off.add(name);
    for (const [index, name] of OTHERS.entries()) if (mix(mask, index) & 1) world.off.add(name);
    const label = [...world.off].join();
    run(world, 500, push(1));
    world.off.clear();

    const types = typesOf(run(world, 900, push(-1)));
    expect(types, label).toEqual(expect.arrayContaining(["goal", "ballServed"]));
    expect(body(world, LEFT_PADDLE).y, label).toBeLessThan(-200);
    const values = [...dumpWorld(world).values()].flatMap((components) =>
      Object.values(components).flatMap(Object.values),
    );
    expect(values.every(Number.isFinite), label).toBe(true);
    const isOut = (ball) => Math.abs(body(world, ball).x) >= 630 || Math.abs(body(world, ball).y) > 350;
    expect(world.query("Ball").filter(isOut), label).toEqual([]);
  }
});

test.each([{ court: "carnival", spin: true }, { court: "fortress", shape: "square" }, {}])(
  "in any order the systems keep every value finite, with %j, and play recovers in the usual one",
  (options) => {
    const everything = { ...EVERYTHING, features: FEATURES, ...options };
    const names = newGame(everything).schedule.map(({ name }) => name);
    const property = fc.property(fc.nat(), fc.shuffledSubarray(names, { minLength: names.length }), (seed, order) => {
      const world = inPlay(everything, seed);
      world.schedule = reordered(world.schedule, order);
      for (const height of [300, -300, 0]) run(world, 300, goTo(height));
      expect(world.save().values.every(Number.isFinite)).toBe(true);
      world.schedule = world.assembly.schedule;
      expect(typesOf(run(world, 600))).toEqual(expect.arrayContaining([expect.stringMatching(/Hit$|goal/)]));
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  },
);

test.each(CORE)("switching %s off changes the game", (name) => {
  const [whole, lacking] = [newGame(EVERYTHING), newGame(EVERYTHING)];
  lacking.off.add(name);
  for (const world of [whole, lacking]) {
    edit(world, LEFT_PADDLE, "Score", { points: 20 });
    run(world, 1000, push(1));
  }
  expect(hashWorld(lacking)).not.toBe(hashWorld(whole));
});

test("two worlds stepped in turn end as each does alone", () => {
  const create = () => [newGame(EVERYTHING, 1), newGame({ mode: "watch", shape: "square" }, 2)];
  const [together, alone] = [create(), create()];
  for (let tick = 0; tick < 3000; tick++) for (const world of together) run(world);
  for (const world of alone) run(world, 3000);
  expect(together.map(hashWorld)).toEqual(alone.map(hashWorld));
});
