import { expect, test } from "vitest";
import { listSystems } from "../../../match/console/console";
import { goTo, push } from "../../../sim/command";
import { advance, BALL, BLOCK, LEFT_PADDLE, newMatch, RIGHT_PADDLE } from "../../../testing";
import { numberIn } from "../parts/typed-number";
import { whyNoEffect } from "./no-effect";
import { describeValue } from "./values";

function noteOn(action, options = {}) {
  const match = advance(newMatch(options), 400);
  const block = match.act({ type: "spawn", components: { ...BLOCK, Position: { x: 300, y: 300 } } });
  const made = { id: block, fields: {}, ...action };
  match.act(made);
  const render = { name: "render", reads: ["Look", "Position"], writes: [] };
  return whyNoEffect(match, [...listSystems(match.world), render], made);
}
const set = (id, component, fields) => ({ type: "edit", id, component, fields });

test.each([
  [
    { type: "attach", component: "AIControl" },
    /^AIControl does nothing on block \d+: ai passes it over, since it lacks PaddleControl, Paddle/,
  ],
  [{ type: "attach", component: "Patrol" }, /patrol passes it over, since it lacks Velocity/],
  [set(LEFT_PADDLE, "PaddleControl", { command: 9 }), /the start of each tick overwrites it/],
  [set(LEFT_PADDLE, "Velocity", { y: 9 }), /steering overwrites it/],
  [set(LEFT_PADDLE, "Velocity", { x: 9 }), /only up and down/],
  [set(RIGHT_PADDLE, "BallTarget", { ball: 0 }), /ai overwrites it/],
])("%j is said to have no effect", (action, note) => {
  expect(noteOn(action)).toMatch(note);
});

test.each([
  { type: "attach", component: "Kick" },
  { type: "attach", component: "Velocity" },
  { type: "attach", component: "Portal" },
  set(BALL, "Velocity", { y: 9 }),
  set(BALL, "Look", { colour: 4 }),
  set(LEFT_PADDLE, "Position", { y: 9 }),
  set(LEFT_PADDLE, "Score", { points: 3 }),
  set(RIGHT_PADDLE, "AIControl", { aimError: 0 }),
  set(1, "MatchState", { serveSpeed: 100 }),
])("%j is not", (action) => {
  expect(noteOn(action)).toBeUndefined();
});

test("values read as words and units", () => {
  const { world } = newMatch();
  const say = (name, value) =>
    describeValue(world, { component: name.split(".")[0], field: name.split(".")[1] }, value);
  expect([
    say("Ball.lastHit", 0),
    say("Ball.lastHit", -1),
    say("Velocity.x", 1.234),
    say("BallTarget.ball", BALL),
    say("PaddleControl.jumps", 1),
    say("PaddleControl.command", goTo(50)),
    say("PaddleControl.command", push(-0.5)),
    say("PowerUp.kind", 5),
  ]).toEqual(["left", "nobody", "1.23 units/s", "ball 4", "yes", "go to 50", "down 50%", "shield"]);
});

test.each([
  ["50", 50],
  [" −1,5 ", -1.5],
  ["１２", 12],
  ["٤٢", 42],
  ["1e3", 1000],
  ["1,000", "1,000"],
  ["0x10", "0x10"],
  ["", ""],
])("typing %j gives %j", (text, value) => {
  expect(numberIn(text)).toBe(value);
});
