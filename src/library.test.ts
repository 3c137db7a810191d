import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { codeInTutorial, coinsForTwo } from "../e2e/tutorial";
import { builtInFrom } from "../test/support/sources";
import { colour, createMatch, goTo, push } from "./index";

const feature = (parts) =>
  `import { colour, defineFeature, LEFT, MATCH, real, RIGHT } from "pong-ecs";\nexport default defineFeature({ name: "mine", ${parts} });`;
const system = (body, rest = "") =>
  feature(
    `${rest} systems: [{ name: "mine", writes: ["Look", "Position", "Collider"], run(world) { const c = world.components; ${body} } }]`,
  );

test.each([
  [system("c.Velocity.x[4] = 1"), "without declaring"],
  [system("c.Position.x[4] = NaN"), "wrote NaN"],
  [system("c.Collider.radius[4] = 9999"), "from 1 to 300"],
  [system("world.spawn({ Paddle: {}, Position: {} })"), /paddle/i],
  [system("c.Look.colour[4] = 0xff0000"), "Look.colour must be"],
  [system('colour("redd")'), 'Unknown colour "redd"'],
  [feature("hud: () => null.x"), "mine's hud was switched off, at line 2"],
  [feature('drawings: [{ query: ["Ball"], draw: (pen) => pen.icon("none", 0, 0) }]'), "drawing 1 was switched off"],
])("what the page would switch off is thrown: %#", async (source, message) => {
  const match = await createMatch({ features: [source] });
  expect(() => match.step(2)).toThrow(message);
});

test("tuning, events and the HUD, of a source and an object alike; the source's replay needs nothing else", async () => {
  const source = feature(
    `tuning: { wind: { force: real(0, 9, 1), gust: real(0, 9, 2) } }, hud: ({ rules }) => ({ ...rules.wind })`,
  );
  for (const each of [source, builtInFrom(source)]) {
    const match = await createMatch({ features: [each], tuning: { wind: { force: 7 } } });
    expect(match.step(361).at(-1)).toMatchObject({ type: "ballServed", entity: 4 });
    const other = await createMatch(each === source ? {} : { features: [each] });
    await other.importReplay(match.exportReplay());
    await other.seek(361);
    expect([other.state().hud, other.hash()]).toEqual([{ force: 7, gust: 2 }, match.hash()]);
    await expect(createMatch({ features: [each], tuning: { wnd: {} } })).rejects.toThrow(/"wnd".*wind/);
    await expect(createMatch({ features: [each], tuning: { wind: { force: 10 } } })).rejects.toThrow("from 0 to 9");
  }
});

test("steering, any colour, and a hook that sees the caller's write are the same in the sandbox and outside it", async () => {
  const source = system(
    `c.Position.y[4] = 77; c.Look.colour[4] = colour(world.passes(4, 2) ? "Teal" : "pink");`,
    `passes: { Ball: (world, ball) => world.components.Position.y[ball] === 77 },
     hud: (world) => ({ ...world.steering(LEFT), ...world.steering(RIGHT) }),`,
  );
  for (const each of [source, builtInFrom(source)]) {
    const match = await createMatch({ mode: "versus", features: [each] });
    match.step(1, { left: push(-0.5), right: goTo(120) });
    const { hud, entities } = match.state();
    expect([hud, entities.find(({ id }) => id === 4).components.Look.colour]).toEqual([
      { push: -0.5, y: 120 },
      colour("#008080"),
    ]);
  }
  expect(["grey", "Pink", "yellow"].map(colour)).toEqual([0, 5, 9]);
});

test("a game's picture, its court and its pen take any colour", async () => {
  const minigame = `{ title: "A", hint: "", players: 2, colours: { court: "navy", lines: "#f00" }, picture: { coral: "M0 0" } }`;
  const drawing = `{ query: ["Ball"], draw: (pen) => pen.disc(0, 0, 5, { colour: "sandybrown" }) }`;
  const match = await createMatch({ features: [feature(`minigame: ${minigame}, drawings: [${drawing}]`)] });
  match.step(1);
  expect([match.state().minigame, colour("#f00")]).toEqual(["mine", colour("red")]);
});

const textOf = (name) => readFileSync(`examples/${name}.ts`, "utf8");

test("the tutorial starts with gravity, and its steps are all that the finished game adds", () => {
  const [first, ...steps] = codeInTutorial("ts").slice(0, -2);
  const linesOf = (text) =>
    text
      .slice(text.search(/^const/m))
      .split("\n")
      .map((line) => line.trim())
      .filter(Boolean)
      .sort();
  expect(first).toBe(textOf("gravity"));
  expect(linesOf(first.replace('  name: "gravity",\n', "") + steps.join(""))).toEqual(linesOf(textOf("coins")));
});

test("the tutorial's game for two can be won by either side", async () => {
  const match = await createMatch({ features: [coinsForTwo()] });
  match.set(3, "Score", { points: 10 });
  match.step(400);
  expect(match.state()).toMatchObject({ minigame: "coins", winner: "right" });
});

test("a match runs on what its replay will hold, though JSON has no -0", async () => {
  const angles = feature(`tuning: { own: { zero: real(-1, 1, 1) } }, components: { Angle: { sum: real(-1e9, 1e9, 0) } },
    setUp(world) { world.attach(MATCH, "Angle"); },
    systems: [{ name: "mine", before: "input", run(world) {
      const { Angle, Velocity } = world.components;
      for (const id of world.query("Velocity")) Angle.sum[MATCH] += Math.atan2(Velocity.y[id], -1);
      Angle.sum[MATCH] += Math.atan2(world.rules.own.zero, -1);
    } }]`);
  const options = { features: [builtInFrom(angles)], tuning: { own: { zero: -0 } } };
  const [match, other] = [await createMatch(options), await createMatch({ features: options.features })];
  match.set(4, "Velocity", { x: -300, y: -0 });
  match.spawn({ Velocity: { y: -0 } });
  match.attach(match.spawn({ Position: {} }), "Velocity", { y: -0 });
  match.step(10);
  await other.importReplay(match.exportReplay());
  await other.seek(10);
  expect(other.hash()).toBe(match.hash());
});

test("a replay that is imported under changed code says so, and the match stays as it was", async () => {
  const [old, changed] = [1, 2].map((step) => system(`c.Position.y[4] += ${step} / 8;`));
  const replayOf = async (each) => {
    const match = await createMatch({ features: [each] });
    match.step(200);
    return match.exportReplay();
  };
  for (const [recorded, given, cause] of [
    [
      builtInFrom(old),
      builtInFrom(changed),
      /plays differently by tick 120\. It may have been recorded with other code/,
    ],
    [old, changed, /recorded with other code for mine/],
    [old, builtInFrom(changed), /recorded with other code for mine/],
  ]) {
    const match = await createMatch({ features: [given] });
    match.step(7);
    await expect(match.importReplay(await replayOf(recorded))).rejects.toThrow(cause);
    expect(match.state().tick).toBe(7);
  }
  await (await createMatch({ features: [old.replaceAll("\n", "\r\n")] })).importReplay(await replayOf(old));
});

test("query takes a system's terms, and finds what a feature has put on the match", async () => {
  const run = feature('components: { Run: { laps: real(0, 9, 3) } }, setUp(world) { world.attach(MATCH, "Run"); }');
  const match = await createMatch({ features: [run] });
  expect([match.query("Position", "!Ball"), match.query("Run"), match.query("Run", "!MatchState")]).toEqual([
    [2, 3],
    [1],
    [],
  ]);
  expect(match.state().entities.at(-1)).toMatchObject({ id: 1, kind: "match", components: { Run: { laps: 3 } } });
  expect(() => match.query("!Wings")).toThrow('Unknown component "Wings"');
});

test("a copy of a built-in feature has that one's place in a replay too", async () => {
  const features = [readFileSync("src/features/power-ups.ts", "utf8")];
  const [match, other] = [await createMatch({ features }), await createMatch()];
  await other.importReplay(match.exportReplay());
  expect(other.systems()).toEqual(match.systems());
});
