import fc from "fast-check";
import { expect, test } from "vitest";
import { createMatch, defineFeature } from "../../index";
import { SCHEDULE } from "../../sim/schedule";
import { BALL } from "../../testing";
import { scheduleOf } from "./schedule";

const PLAIN = SCHEDULE.map(({ name }) => name);
const featureOf = (systems) =>
  defineFeature({
    name: "odd",
    systems: Object.entries(systems).map(([name, place]) => ({ name, run() {}, ...place })),
  });
const orderOf = (systems) => scheduleOf([featureOf(systems)]).map(({ name }) => name);
const namesIn = (match) => match.systems().map(({ name }) => name);

test("a system runs next to the one that it names, in the order of declaration, or else last", () => {
  const order = orderOf({
    last: {},
    a: { after: "movement" },
    b: { before: "movement" },
    c: { after: "movement" },
    d: { before: "movement" },
    e: { after: "b" },
    first: { before: "input" },
  });
  expect(order.join()).toMatch(/^first,input,.*,b,e,d,movement,a,c,.*,last$/);
});

test("a group stands for all of its members, however they have come by their places", () => {
  const order = orderOf({
    "a.late": { after: "scoring" },
    "a.early": { after: "input" },
    "b.x": { after: "a" },
    "b.y": { after: "movement" },
    c: { after: "b" },
    d: { before: "b" },
    "a.tail": { after: "a" },
  });
  expect(order.join()).toMatch(/input,a.early,.*movement,d,b.y,.*scoring,a.late,b.x,c,a.tail/);
});

test("any systems either go in a circle, or each runs where it has asked to", () => {
  const names = ["a.1", "a.2", "a.3", "b.1", "b.2", "c"];
  const place = fc.oneof(
    fc.constant({}),
    fc.dictionary(fc.constantFrom("after", "before"), fc.constantFrom(...PLAIN, ...names, "a", "b"), { maxKeys: 1 }),
  );
  const outcomes = new Set();
  const property = fc.property(fc.record(Object.fromEntries(names.map((name) => [name, place]))), (systems) => {
    let order: string[];
    try {
      order = orderOf(systems);
    } catch (error) {
      outcomes.add("circle");
      return void expect(error.message).toContain("goes in a circle");
    }
    outcomes.add("order");
    expect(order.filter((name) => !names.includes(name))).toEqual(PLAIN);
    for (const [name, { after, before }] of Object.entries(systems)) {
      const target = after ?? before;
      const isNamed = (each) => each.split(".")[0] === target || each === target;
      for (const other of order.filter((each) => isNamed(each) && !Object.values(systems[each] ?? {}).includes(target)))
        expect(order.indexOf(name) > order.indexOf(other), `${name} and ${other}`).toBe(after !== undefined);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
  expect(outcomes.size).toBe(2);
});

test("a replacement has the other's place and its neighbours, and can be replaced in turn", () => {
  const systems = { a: { after: "movement" }, b: { before: "mine" }, mine: { replaces: "movement" } };
  expect(orderOf(systems)).toEqual(PLAIN.flatMap((name) => (name === "movement" ? ["b", "mine", "a"] : name)));
  expect(orderOf({ ...systems, yours: { replaces: "mine" } }).join()).toContain("b,yours,a");
});

test.each([
  [{ a: { replaces: "serve" }, b: { replaces: "serve" } }, "The systems a and b can't both replace serve."],
  [{ a: { after: "ai", before: "serve" } }, "The system a can't run after ai and run before serve"],
  [{ a: { after: "ai", replaces: "serve" } }, "The system a can't run after ai and replace serve"],
  [{ a: { after: "b" }, b: { before: "a" } }, "circle: a is to run after b, and b is to run before a."],
  [{ a: { replaces: "a" } }, "circle: a is to replace a."],
  [{ "g.a": {}, z: { after: "g" }, "g.b": { after: "z" } }, /circle: .*z is to run after g.*g.b is to run after z/],
  [{ a: { before: "render" } }, 'Unknown system for a to run before: "render". Valid names: input, ai'],
  [{ "g.a": {}, b: { replaces: "g" } }, 'Unknown system for b to replace: "g"'],
])("%j is refused, by the systems' names", (systems, message) => {
  expect(() => orderOf(systems)).toThrow(message);
});

test("reorder has systems take each other's places, is undone by a rewind, and is in the replay", async () => {
  const match = await createMatch({ minigame: "lasers" });
  const usual = namesIn(match);
  match.step(10);
  match.reorder("scoring", "ai");
  const swapped = usual.map((name) => ({ ai: "scoring", scoring: "ai" })[name] ?? name);
  expect(namesIn(match)).toEqual(swapped);
  match.step(10);
  await match.seek(9);
  expect(namesIn(match)).toEqual(usual);

  const other = await createMatch();
  await other.importReplay(match.exportReplay());
  await other.seek(10);
  expect(namesIn(other)).toEqual(swapped);
  other.reorder("lasers", "input");
  expect(namesIn(other)[0]).toBe(usual.find((name) => name.startsWith("lasers.")));
});

test("a reorder that is refused, or that changes nothing, leaves half a tick as it is", async () => {
  const match = await createMatch();
  match.stepSystem();
  expect(() => match.reorder("ai", "moovement")).toThrow('Unknown sim system "moovement". Valid names: input, ai');
  expect(() => match.reorder("ai", "serve", "ai")).toThrow("ai is named twice");
  match.reorder("input", "ai");
  match.reorder();
  expect([match.state().tick, JSON.parse(match.exportReplay()).actions]).toEqual([0, []]);
  match.reorder("ai", "input");
  expect([match.state().tick, match.stepSystem().system]).toEqual([1, "ai"]);
});

test("why names the replacement that wrote a field, and so does an error", async () => {
  const mine = { replaces: "movement", run: ({ components }) => components.Position.x[BALL]++ };
  const match = await createMatch({ features: [featureOf({ mine })] });
  match.step(5);
  expect(await match.why(BALL, "Position", "x")).toMatchObject({ tick: 4, system: "mine", from: 4, to: 5 });
  expect(() => match.reorder("collision", "movement")).toThrow("movement has been replaced by mine.");
});

test("one of plain Pong's systems that an order lacks follows the one before it", () => {
  const order = PLAIN.filter((name) => name !== "collision").reverse();
  const sorted = scheduleOf([], order).map(({ name }) => name);
  expect(sorted.indexOf("collision")).toBe(sorted.indexOf(PLAIN[PLAIN.indexOf("collision") - 1]) + 1);
});
