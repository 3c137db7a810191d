import { expect, test } from "vitest";
import { readDeclarations } from "../../../../scripts/declarations.cjs";
import { readSources } from "../../../../scripts/macros.cjs";
import { ALL_FEATURES } from "../../../catalog/all-features";

import { newMatch } from "../../../testing";
import { createQuestions } from "./questions";

const ask = createQuestions(readDeclarations());
const { assembly: game } = newMatch().world;
const GAME = {
  events: [...game.eventTypes, ...ALL_FEATURES.flatMap(({ events = {} }) => Object.keys(events))],
  systems: game.schedule.map(({ name }) => name),
};

const featureWith = (
  code,
  parts = "",
  after = "",
) => `import { BALLS, colour, defineFeature, LEFT, real } from "pong-ecs";
export default defineFeature({ name: "mine", ${parts}
  systems: [{ name: "mine", ${after} queries: { balls: BALLS },
    run(world, { balls }) {
      const { Ball, Look, Position } = world.components;
      const [ball] = balls;
      ${code}
    } }] });`;
/** The text without its caret, and where that was. */
const caretIn = (text) => [text.replace("‸", ""), text.indexOf("‸")];
const messagesOf = (text) => ask.marks(text, GAME).map(({ message }) => message);

test("no example, minigame or built-in feature has a mark", () => {
  const files = Object.entries(readSources()).filter(([path]) => /^(examples|src\/features|src\/catalog)/.test(path));
  expect(files.length).toBeGreaterThan(20);
  expect(files.flatMap(([path, text]) => messagesOf(text).map((message) => `${path}: ${message}`))).toEqual([]);
});

test("nor has plain JavaScript", () => {
  const code = `const all = [], seen = {}, style = { colour: "pink" }, terms = ["Ball"];
    let best = null, word = 0;
    function push(list, item, twice) { list.push(item); }
    class Point { constructor(x) { this.x = x; } }
    push(all, new Point(1).x); seen.last = best = balls.find((each) => each > 1); word = "one";
    Position.x[best] += (Ball.wait[ball] > 0) * 2 + world.query(...terms).length;
    for (const { type } of world.events) if (type === "portalUsed" || type === "goal") console.log(type, style);`;
  const parts = `drawings: [{ query: ["Ball"], draw(pen) { const style = { colour: "pink" }; pen.disc(0, 0, 1, style); } }],
    events: { blockHit: { with: "Brick", shake: 1 } },`;
  expect(messagesOf(featureWith(code, parts))).toEqual([]);
});

test("nor has what the sandbox runs, or never reads", () => {
  const code = `Object.groupBy(balls, (each) => each % 2); new Set([1]).union(new Set([2]));
    /** @param {float} by */ function half(by) { return by / 2; }`;
  expect(messagesOf(featureWith(code))).toEqual([]);
});

test("a deprecated name comes last in the list", () => {
  const boosts = Object.fromEntries(
    ask.suggest(...caretIn(featureWith("e‸")), GAME).map(({ label, boost }) => [label, boost]),
  );
  expect(boosts.escape).toBeLessThan(boosts.encodeURI);
});

test.each([
  ["new Intl.NumberFormat()", "There is no Intl here"],
  ["new WeakMap()", "A WeakMap is refused here"],
  ["function* all() {}", "A generator is refused here"],
  ["document.title", "There is no document here"],
  ["ball.y -= 4", "An entity is only a number, and its data is in components: write Position.y[ball]"],
  ["ball.velocity.x = 4", "write Velocity.x[ball]"],
  ["if (Ball.wait > 0) return", "Ball.wait is a list, with a value for each entity"],
  ["Position.x += 1", "Position.x is a list"],
  ["Position[ball].x = 1", "The field comes first"],
  ["Velocity.x[ball] = 1", "const { Velocity } = world.components"],
  ["clamp(1, 2, 3)", "Add clamp to the import"],
  ["world.components.Velocty", "Did you mean 'Velocity'?"],
  ["balls.foreach(Number)", "Did you mean 'forEach'?"],
  ['Look.colour[ball] = "pink"', 'colour("pink")'],
  ['colour("redd")', 'Unknown colour "redd"'],
  ['world.query("Bal")', '"Bal"'],
  ["world.rules.winningScore = 3", "The rules are fixed"],
  ['world.events.some(({ type }) => type === "paddlehit")', "Did you mean paddleHit?"],
  ['for (const event of world.events) switch (event.type) { case "gaol": }', "Did you mean goal?"],
  ['world.pressed(LEFT, "zap")', "Declare it: buttons"],
  ["Date.now()", "Date is refused here"],
  ["Math.random()", "world.random()"],
])("%s is marked: %s", (code, lesson) => {
  for (const annotation of ["", "const typed: number = 1;"])
    expect(messagesOf(featureWith(annotation + code))).toContainEqual(expect.stringContaining(lesson));
});

test.each([
  ['events: { blockHit: { with: "Magnit" } },', "Magnit"],
  ["passes: { Magnit: () => true },", "Magnit"],
  ["events: { paddlehit: { shake: 1 } },", "Did you mean paddleHit?"],
])("%s is marked", (parts, words) =>
  expect(messagesOf(featureWith("", parts))).toEqual([expect.stringContaining(words)]),
);

test("a system that runs before an event's emitter is told so", () => {
  const marks = ['after: "movement",', 'before: "collision",', 'after: "collision",', 'before: "serve",'].map((place) =>
    messagesOf(featureWith('world.events.some(({ type }) => type === "paddleHit")', "", place)),
  );
  const advice = [expect.stringContaining('Give it after: "collision"')];
  expect(marks).toEqual([advice, advice, [], []]);
});

test("a hover and a signature are in plain words", () => {
  expect(ask.explain(...caretIn(featureWith("world.sp‸awn({})")))).toMatchObject({
    signature: "World.spawn(prefab: Prefab): number",
    about: expect.stringContaining("Makes an entity"),
  });
  expect(ask.explain(...caretIn(featureWith("Ball.wa‸it"))).about).toContain("Until it is served");
  const { signature, active } = ask.signature(...caretIn(featureWith("real(1, ‸)")));
  expect(signature.slice(active.from, active.to)).toBe("max: number");
});

test("completions have fields, events and imports, with internals last", () => {
  const suggest = (code) => ask.suggest(...caretIn(featureWith(code)), GAME);
  const labels = (code) => suggest(code).map(({ label }) => label);
  expect(labels("Position.‸")).toEqual(["x", "y"]);
  expect(labels('world.events.some(({ type }) => type === "‸")')).toContain("portalUsed");
  expect(labels('world.query("‸")')).toContain("!Ball");
  const kit = Object.fromEntries(suggest("cla‸").map((each) => [each.label, each]));
  expect([kit.clamp.imports.insert, kit.LEFT.imports, kit.Date]).toEqual([", clamp", undefined, undefined]);
  expect(kit.rungAt.boost).toBeLessThan(kit.Math.boost);
});

test("each name in the kit says what it is", () => {
  const names = ask.suggest("a", 1, GAME).filter(({ imports }) => imports);
  expect(names.length).toBeGreaterThan(50);
  expect(names.filter(({ label }) => !ask.describe("a", 1, label)?.about).map(({ label }) => label)).toEqual([]);
});
