import fc from "fast-check";
import { expect, test } from "vitest";
import { applyAction } from "../../match/actions/actions";
import { BALL, body, edit, inPlay, LEFT_PADDLE, newGame, put, RIGHT_PADDLE, run, shoot, typesOf } from "../../testing";
import { goTo } from "../command";
import { SHAPES } from "../rules";

const BLOCK = { Position: { x: 200, y: 0 }, Solid: { halfWidth: 1, halfHeight: 80 } };
const take = (world, id, component) => applyAction(world, { type: "detach", id, component });

test.each([600, 50_000, 1e6])("a thin block mirrors a ball at %d units a second", (speed) => {
  const world = inPlay({ winningScore: 0 });
  const block = put(world, BLOCK);
  shoot(world, 186, 0, speed, 0);
  expect(run(world)[0]).toMatchObject({ type: "blockHit", other: block, x: expect.closeTo(189) });
  expect(body(world).x).toBeLessThan(189);
});

test("a circle sends a ball off along its radius, mirrored", () => {
  const world = inPlay();
  put(world, { Position: {}, Solid: { halfWidth: 40, halfHeight: 40, rounding: 40 } });
  // It touches at (-40, 30), where the way out is (-0.8, 0.6).
  shoot(world, -100, 30, 1000, 0);
  run(world, 10);
  expect(body(world)).toMatchObject({ vx: expect.closeTo(-280), vy: expect.closeTo(960) });
});

test("how a block returns the ball is a component", () => {
  const speeds = [{}, { Kick: { speed: 2000 } }, { Zones: {} }, { Ratio: {} }].map((surface) => {
    const world = inPlay();
    put(world, { ...BLOCK, ...surface });
    edit(world, BALL, "Ball", { ratedSpeed: 1000 });
    shoot(world, 186, 0, 600, 0);
    run(world);
    return Math.round(body(world).vx);
  });
  expect(speeds).toEqual([-600, -2000, -642, -1100]);
});

test("a moving bumper knocks a still ball ahead of it", () => {
  const world = inPlay();
  put(world, {
    Solid: { halfWidth: 34, halfHeight: 34, rounding: 34 },
    Kick: {},
    Position: { x: -100 },
    Velocity: { x: 1200 },
  });
  shoot(world, 0, 0, 0, 0);
  expect(typesOf(run(world, 20))).toEqual(["blockHit"]);
  expect(body(world).vx).toBeCloseTo(1260);
});

test("a ball that is crushed against a wall slips out sideways, and not through the block", () => {
  const world = inPlay();
  put(world, { Position: { y: 300 }, Velocity: { y: 120 }, Solid: { halfWidth: 100, halfHeight: 2 } });
  shoot(world, 40, 340, 1, 0);
  run(world, 60);
  expect(body(world).x).toBeGreaterThan(110);
});

test("a ball ignores a paddle that lacks Solid, and everything if it lacks Collider", () => {
  const world = inPlay();
  take(world, RIGHT_PADDLE, "Solid");
  shoot(world, 500, 0, 1200, 0);
  expect(typesOf(run(world, 20))).toEqual(["goal"]);
  take(world, BALL, "Collider");
  shoot(world, 0, 340, 0, 1200);
  expect([run(world, 10), body(world).y]).toEqual([[], 440]);
});

const between = (min, max) => fc.noBias(fc.integer({ min: min * 16, max: max * 16 })).map((value) => value / 16);
const stillOr = (most) => fc.oneof(fc.constant(0), between(-most, most));
const solid = fc.record({
  Position: fc.record({ x: between(-450, 450), y: between(-380, 380) }),
  Velocity: fc.oneof(fc.constant({}), fc.record({ x: stillOr(400), y: stillOr(900) })),
  Solid: fc.record({
    halfWidth: fc.oneof(between(1, 4), between(4, 90)),
    halfHeight: fc.oneof(between(1, 4), between(4, 90)),
    rounding: fc.oneof(fc.constant(0), fc.constant(90), between(0, 40)),
  }),
});
const scenes = fc.record({
  solids: fc.array(solid, { minLength: 4, maxLength: 24, size: "max" }),
  x: between(-500, 500),
  y: between(-350, 350),
  speed: fc.oneof(between(200, 1500), between(1500, 50_000)),
  degrees: between(0, 360),
  pointer: between(-360, 360),
});

/** How far a point is outside a Solid at some share of the last tick, worked out apart from the sim. */
function gap(world, id, x, y, time = 1, ballHalfSide = 0) {
  const { Position, Previous, Solid } = world.components;
  const rounding = Math.min(Solid.rounding[id], Solid.halfWidth[id], Solid.halfHeight[id]);
  const [pastX, pastY] = [
    Math.abs(x - Previous.x[id] - (Position.x[id] - Previous.x[id]) * time) - Solid.halfWidth[id],
    Math.abs(y - Previous.y[id] - (Position.y[id] - Previous.y[id]) * time) - Solid.halfHeight[id],
  ].map((past) => past + rounding - ballHalfSide);
  return Math.hypot(Math.max(pastX, 0), Math.max(pastY, 0)) + Math.min(Math.max(pastX, pastY), 0) - rounding;
}

test.each(SHAPES)("among random solids a %s never passes through, sticks or leaves the court", (shape) => {
  const empty = inPlay({ shape, right: "easy", winningScore: 0 }).save();
  const world = newGame({ shape, right: "easy", winningScore: 0 });
  const depthIn = (id, x, y, time) =>
    shape === "circle" ? 10 - gap(world, id, x, y, time) : -gap(world, id, x, y, time, 10);
  let hits = 0;
  const property = fc.property(scenes, ({ solids, x, y, speed, degrees, pointer }) => {
    world.restore(empty);
    const ids = [...solids.map((each) => put(world, each)), LEFT_PADDLE, RIGHT_PADDLE];
    shoot(world, x, y, speed * Math.cos((degrees * Math.PI) / 180), speed * Math.sin((degrees * Math.PI) / 180));
    // It may start inside one, and must be out after a tick.
    let events = run(world);
    let stillFor = 0;
    for (let tick = 0; tick < 60 && !typesOf(events).includes("goal"); tick++) {
      const from = body(world);
      if (!(Math.abs(from.y) <= 350 + 1e-6)) throw new Error("left the court");
      if (ids.some((id) => depthIn(id, from.x, from.y, 1) > 1e-5)) throw new Error(`stuck in a solid at ${tick}`);
      events = run(world, 1, goTo(tick % 8 < 4 ? pointer : -pointer));
      hits += events.length;
      const to = events[0] ?? body(world);
      // Up to its first contact it flies straight, and that line must be clear of everything.
      const share = Math.hypot(to.x - from.x, to.y - from.y) / (from.speed / 120);
      const isStraight = Math.abs((to.x - from.x) * from.vy - (to.y - from.y) * from.vx) < 1e-2 && share <= 1 + 1e-9;
      // A ball that is pinched on a paddle's end is reported where it slips out.
      for (let part = 0; isStraight && to.type !== "paddleEndHit" && part < 1; part += 1 / 40) {
        const [atX, atY] = [from.x + (to.x - from.x) * part, from.y + (to.y - from.y) * part];
        if (ids.some((id) => depthIn(id, atX, atY, share * part) > 1e-3)) throw new Error(`passed through at ${tick}`);
      }
      stillFor = Math.hypot(body(world).x - from.x, body(world).y - from.y) < 1e-3 ? stillFor + 1 : 0;
      if (stillFor > 3 || body(world).speed < (to.type === "goal" || events.length ? 0 : 100))
        throw new Error("stopped");
    }
  });
  fc.assert(property, { seed: 6, numRuns: Number(process.env.RUNS ?? 500) });
  expect(hits, "the trials meet the solids").toBeGreaterThan(50);
});

test.each(SHAPES)("a %s never gets past a fence of thin solids that overlap each other and the walls", (shape) => {
  const empty = inPlay({ shape, winningScore: 0 }).save();
  const world = newGame({ shape, winningScore: 0 });
  const property = fc.property(scenes, between(-60, 60), ({ solids, y, speed, degrees }, drift) => {
    world.restore(empty);
    const fence = [-300, -100, 100, 300].map((height) =>
      put(world, { Position: { x: 300, y: height }, Velocity: { x: drift }, Solid: { halfWidth: 1, halfHeight: 101 } }),
    );
    for (const each of solids.slice(0, 8)) put(world, each);
    shoot(world, 0, y, speed * Math.cos((degrees * Math.PI) / 180), speed * Math.sin((degrees * Math.PI) / 180));
    for (let tick = 0; tick < 100; tick++) {
      run(world);
      if (body(world).x > body(world, fence[0]).x) throw new Error(`got past at ${tick}`);
    }
  });
  fc.assert(property, { seed: 7, numRuns: Number(process.env.RUNS ?? 300) });
});

test("a ball that waits for its serve stays at the centre while a block goes by", () => {
  const world = newGame();
  put(world, { Solid: { halfWidth: 14, halfHeight: 60 }, Position: { x: -100 }, Velocity: { x: 240 } });
  run(world, 100);
  expect(body(world)).toMatchObject({ x: 0, y: 0, speed: 0 });
});
