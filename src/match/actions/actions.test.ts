import { expect, test } from "vitest";
import { componentsOf, dumpWorld } from "../../ecs/inspect";
import { FEATURES } from "../../features/index";
import { MATCH } from "../../sim/state";
import { BALL, body, edit, inPlay, LEFT_PADDLE, newGame, put, RIGHT_PADDLE, run } from "../../testing";
import { applyAction } from "./actions";

test.each([
  [99, "Position", { x: 0 }, /Unknown entity 99/],
  [BALL, "Score", { points: 1 }, /component of entity 4: "Score". Valid names: (?!.*Paddle,).*Ball/],
  [BALL, "constructor", {}, /Valid names/],
  [BALL, "Position", { x: 1, z: 1 }, /"z"\. Valid names: x, y/],
  [BALL, "Position", { x: 1, y: Number.NaN }, /Position\.y must be a finite number/],
  [BALL, "Velocity", { x: Infinity }, /Velocity\.x must be a finite number/],
  [BALL, "Velocity", { x: "5" }, /not "5"/],
  [BALL, "Position", null, /as an object/],
  [LEFT_PADDLE, "Score", { points: 12 }, /whole number from 0 to 11/],
  [LEFT_PADDLE, "Score", { points: 0.5 }, /whole number/],
  [LEFT_PADDLE, "Paddle", { side: 1 }, /read-only/],
  [RIGHT_PADDLE, "BallTarget", { ball: LEFT_PADDLE }, /a ball's id/],
])("an edit of %d %s to %o says what is valid, and changes nothing", (id, component, fields, message) => {
  const world = inPlay({ mode: "classic" });
  const before = dumpWorld(world);
  expect(() => edit(world, id, component, fields)).toThrow(message);
  expect(dumpWorld(world)).toEqual(before);
});

test("an unknown system is refused with the list of systems", () => {
  expect(() => applyAction(newGame(), { type: "switch", system: "AI", enabled: false })).toThrow(/input, ai, /);
});

test("a waiting ball that is given a velocity keeps it", () => {
  const world = newGame();
  edit(world, BALL, "Velocity", { x: 60 });
  run(world, 400);
  expect(body(world)).toMatchObject({ x: expect.closeTo(200), vx: 60 });
});

test.each([
  [{ type: "despawn", id: LEFT_PADDLE }, /each side has exactly one paddle/],
  [{ type: "despawn", id: MATCH }, /exactly one entity/],
  [{ type: "despawn", id: 2.5 }, /Unknown entity 2.5/],
  [{ type: "detach", id: LEFT_PADDLE, component: "Score" }, /A paddle needs its Score/],
  [{ type: "detach", id: BALL, component: "Solid" }, /Unknown component of entity 4: "Solid"/],
  [{ type: "detach", id: BALL, component: "Previous" }, /comes and goes with Position/],
  [{ type: "attach", id: BALL, component: "Position", fields: {} }, /already has Position: use set/],
  [{ type: "attach", id: LEFT_PADDLE, component: "PowerUp", fields: {} }, /the game would despawn it/],
  [{ type: "attach", id: BALL, component: "Solid", fields: { halfWidth: -1 } }, /from 0.1 to 2000, not -1/],
  [{ type: "spawn", components: { Position: {}, Paddle: {} } }, /Paddle can't be spawned/],
  [{ type: "spawn", components: { Position: {}, Wings: {} } }, /Unknown component "Wings". Valid names: .*Position/],
  [{ type: "spawn", components: { Position: 5 } }, /fields of Position as an object/],
  [{ type: "spawn", components: undefined }, /components as an object/],
])("%o is refused with its reason, and changes nothing", (action, message) => {
  const world = inPlay({ features: FEATURES });
  const before = dumpWorld(world);
  expect(() => applyAction(world, action)).toThrow(message);
  expect(dumpWorld(world)).toEqual(before);
});

test("a field that is left out takes its default, also on an id that was something else", () => {
  const world = inPlay();
  const id = put(world, { Position: { x: 9, y: 9 }, Solid: { halfWidth: 1, halfHeight: 1, rounding: 1 } });
  applyAction(world, { type: "despawn", id });
  expect(put(world, { Solid: { halfWidth: 5 } })).toBe(id);
  expect(componentsOf(world, id)).toEqual({ Solid: { halfWidth: 5, halfHeight: 20, rounding: 0 } });
});

test("a copy of a ball's components is a ball", () => {
  const world = inPlay();
  const copy = put(world, componentsOf(world, BALL));
  run(world, 100);
  expect(componentsOf(world, copy)).toEqual(componentsOf(world, BALL));
});

test("there is room for 300, then a clear error, and still room for the game's own", () => {
  const world = inPlay({ mode: "levels" });
  for (let count = 0; count < 300; count++) put(world, {});
  expect(() => put(world, {})).toThrow(/room for 300 spawned entities/);
  edit(world, LEFT_PADDLE, "Score", { points: 190 });
  run(world);
  expect(world.query("Ball")).toHaveLength(10);
});

test("a paddle's two heights are one", () => {
  const world = inPlay();
  const heights = () => ["Paddle", "Solid"].map((name) => world.components[name].halfHeight[LEFT_PADDLE]);
  edit(world, LEFT_PADDLE, "Paddle", { halfHeight: 70 });
  expect(heights()).toEqual([70, 70]);
  edit(world, LEFT_PADDLE, "Solid", { halfHeight: 90 });
  expect(heights()).toEqual([90, 90]);
});
