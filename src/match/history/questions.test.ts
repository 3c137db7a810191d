import { readFileSync } from "node:fs";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { createMatch, defineFeature, real } from "../../index";
import { push } from "../../sim/command";
import { advance, anyEdit, applyEdit, BALL, BLOCK, LEFT_PADDLE, newMatch } from "../../testing";
import { hashWorld } from "../hash";
import { finish } from "../work";
import { assignmentsOf } from "./assignments";
import { find } from "./questions";
import { writeBefore } from "./why";

afterEach(() => vi.restoreAllMocks());

const source = (body, more = "") => `import { defineFeature, real } from "pong-ecs";
function slow(Velocity, ball) {
  Velocity.x[ball] *= 0.5;
}
export default defineFeature({
  name: "mine", ${more}
  systems: [{ name: "mine", queries: { balls: ["Ball"] }, run(world, { balls: [ball] }) {
    const { Position, Velocity } = world.components;
    ${body}
  } }],
});`;

test("find agrees with a look at the end of each tick as it was played, whatever was edited", () => {
  const look = ({ events, components }) => events.length > 0 || components.Position.y[BALL] > 100;
  const property = fc.property(fc.nat(), fc.array(anyEdit, { maxLength: 12 }), (seed, edits) => {
    const match = newMatch({ mode: "arcade", balls: 2, winningScore: 0 }, seed);
    const { world } = match;
    const expected = [];
    match.afterWrite = () => match.cursor === world.schedule.length && look(world) && expected.push(world.tick);
    advance(match, 400);
    for (const edit of edits) {
      for (let step = 0; step < edit.pick; step++) match.stepSystem(push(1), 0);
      applyEdit(world, edit, (action) => match.act(action));
    }
    match.step();
    match.afterWrite = undefined;
    finish(match.goTo({ tick: seed % 400, cursor: 2 }));
    const before = [hashWorld(world), match.moment];
    expect(finish(find(match, look))).toEqual(expected);
    const [from, to] = [359, 360 + (seed % 40)];
    expect(finish(find(match, look, { from, to }))).toEqual(expected.filter((tick) => tick >= from && tick < to));
    expect([hashWorld(world), match.moment]).toEqual(before);
  });
  fc.assert(property, { seed: 3, numRuns: 15 });
});

test("find counts ticks as why does, and as the test's own world does", async () => {
  const match = await createMatch({ mode: "watch" });
  const hit = match.step(900).find(({ type }) => type === "paddleHit");
  const [first] = await match.find(({ events }) => events.some(({ type }) => type === "paddleHit"));
  await match.seek(hit.tick);
  expect([first, (await match.why(BALL, "Velocity", "x")).tick]).toEqual([hit.tick - 1, first]);
  expect(await match.find(({ tick }) => tick % 400 === 0)).toEqual([0, 400, 800]);
  expect(await match.find(() => true, { from: 7, to: 7 })).toEqual([]);
});

test.each([
  [[() => JSON.parse("{")], "The test threw at tick 0. SyntaxError"],
  [[(world) => world.components.Position.y[BALL]++], "A test may only read"],
  [[(world) => world.components.Position.y[BALL]++, { from: 365, to: 400 }], "A test may only read"],
  [[({ rules }) => rules.zones.gain++], "read only"],
  [[({ events }) => events.filter(Boolean)], "Use some"],
  [[async () => false], "can't be async"],
  [["goal"], "Give find a function"],
  [[Boolean, { to: 901 }], "to must be a whole number from 0 to 900"],
  [[Boolean, { from: 5, to: 4 }], "from 5 to 900"],
  [[Boolean, { form: 5 }], "Valid names: from, to"],
  [[Boolean, 5], "Give the range as an object"],
])("a bad search says why, and leaves the match and the next answer as they were: %#", async (args, message) => {
  const match = await createMatch({ mode: "watch" });
  match.step(900);
  const all = async () => [match.exportReplay(), match.state(), await match.why(BALL, "Position", "y")];
  const before = await all();
  await expect(match.find(...args)).rejects.toThrow(message);
  expect(await all()).toEqual(before);
});

test("why and trace are about the entity that has the id now", async () => {
  const match = await createMatch();
  const first = match.spawn({ ...BLOCK, Velocity: { y: 10 } });
  match.step(5);
  match.despawn(first);
  expect(await match.why(first, "Velocity", "y")).toMatchObject({ tick: 5, from: 10, to: null });
  expect(match.spawn(BLOCK)).toBe(first);
  match.step(300);
  expect(await match.why(first, "Velocity", "y")).toBeNull();
  expect(await match.why(first, "Solid", "halfWidth")).toEqual({
    tick: 5,
    system: "edit",
    from: null,
    to: 14,
    stack: [],
  });
  expect(await match.trace(first, "Position", "x", 3, 6)).toEqual([null, null, 0, 0]);
  await match.seek(3);
  expect(await match.why(first, "Position", "y")).toMatchObject({ system: "movement", tick: 2 });
});

test("the stack leads from the line that wrote to its system, and no further", async () => {
  const match = await createMatch({ mode: "watch" });
  const hit = match.step(900).find(({ type }) => type === "paddleHit");
  await match.seek(hit.tick);
  const namesOf = async (...address) => (await match.why(...address)).stack.map((call) => call.split(" ")[0]);
  expect((await namesOf(BALL, "Velocity", "x")).slice(0, 3)).toEqual([
    "returnByZone",
    "returnByModel",
    "bounceOffPaddle",
  ]);
  expect((await namesOf(BALL, "Velocity", "x")).at(-1)).toBe("run");
  expect(await namesOf(BALL, "Previous", "x")).toEqual(["beginTick"]);
  const [, file, line] = (await match.why(BALL, "Velocity", "x")).stack[0].match(/\((?:file:\/\/)?(.*):(\d+):\d+\)/);
  expect(readFileSync(file, "utf8").split("\n")[line - 1]).toContain("Velocity.x[ball] =");
});

test("the first system's write is told from the tick's beginning, also in half a tick", () => {
  const match = advance(newMatch(), 10, push(1));
  match.stepSystem(push(-1), 0);
  const address = { id: LEFT_PADDLE, component: "PaddleControl", field: "command" };
  const second = finish(writeBefore(match, address));
  const first = finish(writeBefore(match, address, second.place));
  const made = (write) =>
    finish(assignmentsOf(match, address, write)).map(({ value, calls }) => [value, calls[0].name]);
  expect([made(first), made(second)]).toEqual([[[0, "beginTick"]], [[push(-1), "handOverCommand"]]]);
});

test.each([
  ["slow(Velocity, ball);", [BALL, "Velocity", "x"], ["slow (mine:3)", "run (mine:9)"]],
  ["Velocity.x[ball] = 1;\nVelocity.x[ball] = 2;\nVelocity.x[ball] = 2;", [BALL, "Velocity", "x"], ["run (mine:10)"]],
  ["\nVelocity.y.fill(world.tick, ball, ball + 1);", [BALL, "Velocity", "y"], ["run (mine:10)"]],
  ['\n\nworld.attach(ball, "Kick", { speed: world.tick });', [BALL, "Kick", "speed"], ["run (mine:11)"]],
])("in a source, the stack names the line: %s", async (body, address, stack) => {
  const match = await createMatch({ features: [source(`if (world.tick > 360) { ${body} }`)] });
  match.step(362);
  expect(await match.why(...address)).toMatchObject({ system: "mine", tick: 361, stack });
  expect(match.systems().every(({ enabled }) => enabled)).toBe(true);
});

test("a field that appears with the value 0 has its line too, and a source's survives a long loop", async () => {
  const spawner = defineFeature({
    name: "spawner",
    systems: [{ name: "spawner", run: (world) => void world.spawn({ Position: {} }) }],
  });
  const loop = source("for (let turn = 0; turn < 20000; turn++) Position.y[ball] = turn % 100;");
  const match = await createMatch({ features: [spawner, loop] });
  match.step(1);
  expect((await match.why(match.query("Position").at(-1), "Position", "x")).stack.at(-1)).toContain(
    "questions.test.ts",
  );
  expect((await match.why(BALL, "Position", "y")).stack).toEqual(["run (mine:9)"]);
});

test("two futures of one tick give the same id to different entities, and those have different births", () => {
  const match = advance(newMatch(), 50);
  const births = [BLOCK, { ...BLOCK, Kick: {} }, BLOCK].map((components) => {
    const id = match.act({ type: "spawn", components });
    const birth = match.world.births[id];
    match.takeBack();
    return birth;
  });
  expect(births.map((birth) => birth === births[0])).toEqual([true, false, true]);
});

test("a log prints once, as its tick is played, and a search's own test may log", async () => {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  const object = defineFeature({
    name: "object",
    systems: [{ name: "object", run: ({ tick }) => console.log(`object ${tick}`) }],
  });
  const match = await createMatch({ features: [object, source('console.log("source", world.tick);')] });
  match.step(2);
  await match.why(BALL, "Ball", "wait");
  await match.trace(BALL, "Ball", "wait", 0, 2);
  await match.seek(1);
  match.exportMoment();
  match.exportReplay();
  await match.find(({ tick }) => console.log(`test ${tick}`), { to: 1 });
  match.step(1);
  expect(log.mock.calls.flat()).toEqual([
    "object 0",
    "source 0",
    "object 1",
    "source 1",
    "test 0",
    "object 1",
    "source 1",
  ]);
});

test("an entity is named by its own component, and not by one that it shares or is given later", async () => {
  const solid = { Position: {}, Solid: {}, Owner: {}, Health: {} };
  const monster = defineFeature({
    name: "monster",
    components: { Health: { left: real(0, 9, 3) }, Tentacle: {}, Eye: {}, Frozen: {} },
    setUp(world) {
      const [tentacle] = [{ Tentacle: {} }, { Eye: {} }].map((own) => world.spawn({ ...solid, ...own }));
      for (const id of [tentacle, ...world.query("Kick")]) world.attach(id, "Frozen");
    },
  });
  const match = await createMatch({ features: [monster], court: "bumpers" });
  const kinds = new Set(match.state().entities.map(({ kind }) => kind));
  expect(kinds).toEqual(new Set(["paddle", "ball", "Tentacle", "Eye", "bumper"]));

  const lasers = await createMatch({ minigame: "lasers" });
  lasers.step(400);
  lasers.step(2, { held: { left: ["fire"] } });
  expect(lasers.state().entities.find(({ components }) => components.Bolt).kind).toBe("bolt");
});

test("a system's step has its own events, and one entity's end is not taken for a change to the next", async () => {
  const swap = `const [old] = world.query("Mark");
    if (old) world.despawn(old);
    world.emit("swapped", world.spawn({ Mark: {} }));`;
  const match = await createMatch({
    features: [source(swap, "components: { Mark: { size: real(0, 9, 1) } }, events: { swapped: {} },")],
  });
  match.step(359);
  const steps = match.systems().map(() => match.stepSystem());
  const typesBy = (name) => steps.find(({ system }) => system === name).events.map(({ type }) => type);
  expect([typesBy("serve"), typesBy("scoring"), typesBy("mine")]).toEqual([
    expect.arrayContaining(["ballServed"]),
    [],
    ["swapped"],
  ]);
  const mark = { id: match.query("Mark")[0], component: "Mark", field: "size" };
  expect(steps.at(-1).changes).toEqual([
    { ...mark, from: 1, to: null },
    { ...mark, from: null, to: 1 },
  ]);
  expect(await match.why(mark.id, "Mark", "size")).toMatchObject({ tick: 359, from: null, stack: ["run (mine:11)"] });
});
