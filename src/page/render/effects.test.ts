import { expect, test } from "vitest";
import { defineFeature } from "../../kit/feature";
import { inPlay, newMatch } from "../../testing";
import { Effects } from "./effects";

const world = inPlay();
const frameOf = (seconds) => ({ world, seconds, isRunning: true });
const GOAL = { type: "goal", entity: 4, side: 0, x: 630, y: 0 };
const create = (level = "full", stillness = false) =>
  new Effects(
    () => level,
    () => stillness,
  );

test("a goal in every frame flashes no more than three times a second", () => {
  const effects = create();
  let flashes = 0;
  for (let frame = 0; frame < 60; frame++) {
    effects.hear({ ...GOAL, side: frame % 2 }, frameOf(1 / 60));
    if (effects.goalGlow.includes(1)) flashes++;
    effects.present(frameOf(1 / 60));
  }
  expect(flashes).toBe(3);
});

test("late frames thin the sparks without ending them, and good frames bring them back", () => {
  const effects = create();
  const sparksAfter = (seconds) => {
    for (let frame = 0; frame < 600; frame++) effects.present(frameOf(seconds));
    effects.hear(GOAL, frameOf(seconds));
    return effects.particles.length;
  };
  const [smooth, late, recovered] = [sparksAfter(1 / 60), sparksAfter(1 / 20), sparksAfter(1 / 60)];
  expect(late).toBeLessThan(smooth / 2);
  expect(late).toBeGreaterThan(0);
  expect(recovered).toBe(smooth);
});

test.each([
  ["reduced", false],
  ["off", false],
  ["full", true],
])("with effects %s and reduced motion %s, nothing shakes, flies or flashes", (level, stillness) => {
  const effects = create(level, stillness);
  effects.hear(GOAL, frameOf(0));
  expect(effects).toMatchObject({ shake: 0, particles: [], goalGlow: [0, 0] });
});

test.each([
  [false, 0.4],
  [true, 0],
])("with reduced motion %s, a feature's shake of 0.4 is %d", (stillness, shake) => {
  const rumbler = defineFeature({ name: "rumbler", events: { wallHit: { shake: 0.4 } } });
  const effects = create("full", stillness);
  effects.hear({ ...GOAL, type: "wallHit" }, { ...frameOf(0), world: newMatch({ features: [rumbler] }).world });
  expect(effects.shake).toBe(shake);
});
