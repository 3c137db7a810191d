import { expect, test } from "vitest";
import { push } from "../sim/command";
import { phaseOf } from "../sim/state";
import {
  BALL,
  body,
  edit,
  inPlay,
  LEFT_PADDLE,
  newGame,
  put,
  RIGHT_PADDLE,
  run,
  scores,
  shoot,
  typesOf,
} from "../testing";
import powerUps from "./power-ups";

function collect(kind, { lastHit = 0, speed = 120 } = {}) {
  const world = inPlay({ features: [powerUps], powerUps: true, winningScore: 0 });
  run(world);
  // Only the power-up under test may be on offer.
  world.components.PowerUp.ticksLeft.fill(1);
  Object.assign(world.rules, { arcade: { ...world.rules.arcade, intervalTicks: 1e6 } });
  run(world);
  world.spawn({ ...powerUps.prefabs.powerUp, PowerUp: { kind: Object.keys(powerUps.powerUps).indexOf(kind) } });
  shoot(world, -36.5, 0, speed, 0);
  edit(world, BALL, "Ball", { lastHit });
  return { world, events: run(world) };
}

test.each([0, 1])("it goes to side %d if that side hit the ball last, at any speed", (lastHit) => {
  for (const speed of [120, 50_000]) {
    const { world, events } = collect("grow", { lastHit, speed });
    expect(events).toMatchObject([{ type: "powerUpCollected", side: lastHit }]);
    expect(world.components.Paddle.halfHeight[LEFT_PADDLE + lastHit]).toBe(80);
    expect(world.query("PowerUp")).toHaveLength(0);
  }
});

test("a ball that no one has hit passes through", () => {
  expect(collect("grow", { lastHit: -1 }).world.query("PowerUp")).toHaveLength(1);
});

test("shrink works on the opponent, and ends after twelve seconds", () => {
  const { world } = collect("shrink");
  const { halfHeight } = world.components.Paddle;
  run(world, 12 * 120 - 1);
  expect([halfHeight[LEFT_PADDLE], halfHeight[RIGHT_PADDLE]]).toEqual([50, 30]);
  run(world);
  expect(halfHeight[RIGHT_PADDLE]).toBe(50);
});

test("haste speeds up the collector's paddle only", () => {
  const { world } = collect("haste");
  run(world, 10, push(1), push(1));
  expect(body(world, LEFT_PADDLE).y / body(world, RIGHT_PADDLE).y).toBeCloseTo(world.rules.arcade.hasteFactor, 1);
});

test("slow slows the balls", () => {
  const { world } = collect("slow");
  shoot(world, 0, 0, 100, 0);
  run(world, 120);
  expect(body(world).x).toBeCloseTo(65);
});

test("a split ball veers off, scores, and is not served again", () => {
  const { world } = collect("split");
  const [twin] = world.query("Twin");
  expect(body(world, twin).vy).not.toBe(body(world).vy);
  shoot(world, 629, 200, 600, 0, twin);
  run(world);
  expect([scores(world), world.query("Ball").length]).toEqual([[1, 0], 1]);
  expect(world.components.Boosts.split[LEFT_PADDLE]).toBe(0);
});

test("a shield saves one ball", () => {
  const { world } = collect("shield");
  shoot(world, -500, 200, -1200, 0);
  expect(typesOf(run(world, 20))).toEqual(["barrierHit"]);
  shoot(world, -500, 200, -1200, 0);
  expect(typesOf(run(world, 20))).toEqual(["goal"]);
});

test("two AIs play a match through, with every kind appearing in mid-court", () => {
  const world = newGame({ features: [powerUps], mode: "arcade", left: "normal" });
  const kinds = new Set();
  while (phaseOf(world) !== "over") {
    for (const { entity, x, y } of run(world).filter(({ type }) => type === "powerUpAppeared")) {
      kinds.add(world.components.PowerUp.kind[entity]);
      expect(Math.max(Math.abs(x), Math.abs(y))).toBeLessThan(300);
    }
  }
  expect(kinds.size).toBe(6);
  expect(world.components.MatchState.longestRally[1]).toBeGreaterThan(10);
});

test("one that drifts into a ball is collected, also in a game with no power-ups", () => {
  const world = inPlay({ features: [powerUps] });
  put(world, { ...powerUps.prefabs.powerUp, Position: { y: 200 }, Velocity: { y: -240 } });
  shoot(world, 0, 0, 0, 0);
  edit(world, BALL, "Ball", { lastHit: 1 });
  expect(typesOf(run(world, 120))).toEqual(["powerUpCollected"]);
  expect(world.components.Solid.halfHeight[RIGHT_PADDLE]).toBe(80);
});
