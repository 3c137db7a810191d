import { expect, onTestFinished, test, vi } from "vitest";
import { bundleGuest, readSources } from "../../scripts/macros.cjs";
import { setupWithRules } from "../../test/support/setups";
import { SOURCES_UNDER_TEST } from "../../test/support/sources";
import { newGame as gameOf } from "../catalog/games";
import { MINIGAMES } from "../catalog/minigames/index";
import { rulesForStage } from "../catalog/tour/stages";
import { componentsOf, dumpWorld } from "../ecs/inspect";
import { FEATURES } from "../features/index";
import { cueFor } from "../match/assembly/assembly";
import { entitiesOnCourt } from "../match/entities";
import { openReplay } from "../match/formats/open-replay";
import { exportReplay } from "../match/formats/replay";
import { hashWorld } from "../match/hash";
import { writeBefore } from "../match/history/why";
import { Match } from "../match/match";
import { setupOf } from "../match/setup/setup";
import { declaredName, sourceFeaturesOf } from "../match/setup/sources";
import { finish } from "../match/work";
import { goTo } from "../sim/command";
import { runTick } from "../sim/schedule";
import { advance, BALL, BENDS_FLIGHTS, body, LEFT_PADDLE, newMatch, PREFABS, RIGHT_PADDLE } from "../testing";
import { startSandbox } from "./compile";
import { STALLED } from "./limits";

await startSandbox(bundleGuest());
const SOURCES = readSources();
const textOf = (name, folder = "src/features") =>
  Object.entries(SOURCES).find(([path, text]) => path.startsWith(folder) && text.includes(`\n  name: "${name}"`))[1];

/** All that the drawings tell a pen, and all that is heard, in this tick. */
function shown(world) {
  const strokes = [];
  const penFor = (id) => {
    const pen = { x: id, y: 2, seconds: world.tick / 120, recoil: 0.5, isCrowded: false, right: { x: 1, y: 0 } };
    for (const [method, count] of Object.entries({ box: 5, line: 6, icon: 4, text: 4, hollow: 1, trail: 1 })) {
      pen[method] = (...args) =>
        strokes.push([id, method, ...Array.from({ length: count }, (_, at) => args[at] ?? {})]);
    }
    const { text } = pen;
    return Object.assign(pen, {
      text: (words, ...rest) => text(String(words), ...rest),
      disc: (x, y, radius, style) => pen.box(x, y, radius, radius, { ...style, rounding: radius }),
    });
  };
  for (const { query, draw, drawAll } of world.assembly.drawings) {
    if (drawAll) drawAll(penFor, world, world.query(...query));
    else for (const id of world.query(...query)) draw(penFor(id), world, id);
  }
  return JSON.parse(JSON.stringify([strokes, world.assembly.icons]));
}
const heard = (world) => JSON.stringify(world.events.map((event) => [event, cueFor(world, event)]));

function expectTheSame(native, loaded, ticks, meddle = () => {}) {
  const types = new Set();
  for (let tick = 0; tick < ticks; tick++) {
    for (const match of [native, loaded]) {
      meddle(match, tick);
      match.step(goTo(match.world.components.Position.y[BALL] + 20));
    }
    if (native.world.events.length + loaded.world.events.length > 0)
      expect(JSON.parse(heard(loaded.world))).toEqual(JSON.parse(heard(native.world)));
    for (const { type } of native.world.events) types.add(type);
    if (tick % 100 > 0) continue;
    expect([hashWorld(loaded.world), loaded.world.notes]).toEqual([hashWorld(native.world), []]);
    expect(shown(loaded.world)).toEqual(shown(native.world));
  }
  return [...types];
}

test("each built-in feature, loaded from its text, plays bit for bit as it does built in, and looks and sounds the same", () => {
  const options = { mode: "arcade", right: "auto", court: "carnival", spin: true, winningScore: 0, balls: 2 };
  const [native, loaded] = [newMatch(options), newMatch(options)];
  for (const { name } of FEATURES) loaded.act({ type: "load", text: textOf(name) });
  expect(sourceFeaturesOf(loaded.world.assembly)).toHaveLength(FEATURES.length);
  // Each kind of power-up, an edit of a timer, and a ball that is overdue.
  const types = expectTheSame(native, loaded, 2600, (match, tick) => {
    const { x, y } = body(match.world);
    if (tick > 400 && tick % 170 === 0) {
      match.act({ type: "edit", id: BALL, component: "Ball", fields: { lastHit: 0 } });
      match.act({
        type: "spawn",
        components: { ...PREFABS.powerUp, Position: { x, y }, PowerUp: { kind: (tick / 170) % 6 } },
      });
    }
    if (tick === 500) match.act({ type: "edit", id: RIGHT_PADDLE, component: "Boosts", fields: { shield: 900 } });
    if (tick % 600 === 400) match.act({ type: "edit", id: BALL + 1, component: "Hurry", fields: { ticksAway: 600 } });
    if (tick === 700 || tick === 900) {
      const [id] = match.world.query(tick === 700 ? "Portal" : "Brick");
      match.act({
        type: "edit",
        id: BALL,
        component: "Position",
        fields: { x: body(match.world, id).x - 60, y: body(match.world, id).y },
      });
      match.act({ type: "edit", id: BALL, component: "Velocity", fields: { x: 600, y: 0 } });
    }
  });
  expect(types).toEqual(
    expect.arrayContaining(["portalUsed", "brickBroken", "fieldEntered", "powerUpCollected", "goal"]),
  );
});

test.each(["bot", "gravity", "magnet"])("so does the example %s", async (name) => {
  const { default: example } = await import(`../../examples/${name}.ts`);
  const [native, loaded] = [[...FEATURES, example], FEATURES].map((features) => newMatch({ mode: "arcade", features }));
  loaded.act({ type: "load", text: textOf(name, "examples") });
  expect(expectTheSame(native, loaded, 900)).toContain("ballServed");
});

test.each(MINIGAMES)("so does the minigame $name", (game) => {
  const start = (code) =>
    Match.start(setupOf(gameOf({ minigame: game.name, code }), { against: "hard", standIn: "hard" }), 1);
  const [native, loaded] = [[], [textOf(game.name, "src/catalog")]].map(start);
  expect(sourceFeaturesOf(loaded.world.assembly)).toHaveLength(1);
  expect(expectTheSame(native, loaded, 900)).toEqual(expect.arrayContaining([expect.stringMatching(/Hit$|goal/)]));
});

/** Its system spawns, moves the ball, and then runs the code, which is on line 9. `top` is on line 2. */
const featureWith = (
  code,
  top = "",
  parts = "",
) => `import { BALLS, colour, defineFeature, MATCH, real, whole } from "pong-ecs";
${top}
export default defineFeature({ name: "mine", components: { Mark: { size: whole(0, 9, 0) } }, ${parts}
  systems: [{ name: "probe", queries: { balls: BALLS }, writes: ["Position", "Mark"],
    run(world, { balls: [ball] }) {
      const { Mark, Position, Velocity } = world.components;
      world.spawn({ Position: {}, Mark: {} });
      Position.y[ball] += 1;
      ${code}
    } }] });`;

test.each([
  ['throw new Error("Oops")', "Oops"],
  ["while (true);", "loop that never ends"],
  ["for (;;) try { for (;;); } catch {}", "loop that never ends"],
  ["const twice = (n) => n && twice(n - 1) + twice(n - 1); twice(60)", "loop that never ends"],
  ["let all = []; for (;;) all = [...all, 1];", "Look for"],
  ['/(a+)+b/.test("a".repeat(60))', "too long in one run"],
  ["const again = () => again() + 1; again()", "nested too deeply"],
  ["const all = []; for (;;) all.push(new Float64Array(1e6));", "memory"],
  ["new Array(2e8).indexOf(1)", "length of over"],
  ["[].includes.call({ length: 2 ** 50 }, 1)", "length of over"],
  ["[].includes.call({ get length() { return { valueOf: () => 2 ** 50 }; } }, 1)", "length of over"],
  ["[].concat({ length: 2 ** 50, [Symbol.isConcatSpreadable]: true })", "length of over"],
  ["[1].flatMap(() => new Array(2e9))", "length of over"],
  ["[ball].foreach(Number)", "foreach is not a function. Did you mean forEach?"],
  ["Math.Abs(Math.max(1, 2))", "Math.Abs is not a function. Did you mean abs?"],
  ["const k = 1; k *= 2", "k is a const"],
  ["world.rules.winningScore = 3", "The rules are fixed"],
  ["world.tick = 3", "world.tick can only be read"],
  ['Position.x[ball] = "pink"', 'It wrote "pink" to Position.x'],
  ["Position.x[ball] = ball.x", "It wrote undefined to Position.x"],
  ['colour("redd")', 'Unknown colour "redd"'],
  ["ball.y -= 4", "ball is no object, so ball.y can't be set. An entity is only a number"],
  ["ball.velocity.y = 4", "Velocity.y[ball]"],
  ["const { Velocty } = world.components", "Did you mean Velocity?"],
  ["new Proxy({}, {})", "Proxy is refused here"],
  ["Array.prototype.map = 1", "state belongs in a component"],
  ["[[new Array(2e9)]].flat(2)", "length of over"],
  ["Position.x[ball] = 0 / 0", "NaN to Position.x"],
  ["Position.x[ball] = 1e9", "Position.x must be a finite number from"],
  ["Velocity.x[ball] = 5", 'Add "Velocity" to its writes'],
  ['world.attach(ball, "Solid")', 'Add "Solid" to its writes'],
  ["Mark.size[ball] = 1", "which has no Mark"],
  ["world.spawn({ Position: { x: NaN } })", 'not "NaN"'],
  ["world.despawn(2)", "each side has exactly one paddle"],
  ["Position.z[ball]", 'Unknown field "z"'],
  ["Position[ball].x", "The field comes first"],
  ["Position.x = 5", "give the entity"],
  ["world.components.Velocty", "Did you mean Velocity?"],
  ["Ball.wait[ball]", "const { Ball } = world.components"],
  ["clamp(1, 2, 3)", "Add it to the import"],
  ['world.emit("boom", ball)', "Declare it"],
  ["Date.now()", "Use world.tick"],
  ["Math.random()", "Use world.random()"],
  ['fetch("/")', "nothing of the page"],
  ['(() => {}).constructor("return this")', "can't make code from text"],
  ["globalThis.count = 1", "state belongs in a component"],
  ["Array.prototype.count = 1", "state belongs in a component"],
  ["world.rules.count = 1", "state belongs in a component"],
])("a system that does %s is switched off, and nothing of that run is kept", (code, cause) => {
  const [match, plain] = [advance(newMatch(), 400), advance(newMatch(), 401)];
  match.act({ type: "load", text: featureWith(code) });
  match.step();
  expect(match.world.notes).toEqual([
    {
      feature: "mine",
      stopped: "probe",
      tick: 400,
      line: expect.toBeOneOf([9, 4]),
      text: expect.stringContaining(cause),
    },
  ]);
  if (!code.startsWith("/")) expect(match.world.notes[0].line).toBe(9);
  expect([[...match.world.off], hashWorld(match.world)]).toEqual([["probe"], hashWorld(plain.world)]);
  match.act({ type: "load", text: featureWith("") });
  expect(advance(match, 2).world.query("Mark")).toHaveLength(2);
});

test("whenever a run's time is up, the line of its loop is named", () => {
  const match = advance(newMatch(), 1);
  match.act({ type: "load", text: featureWith("for (;;);") });
  const { world } = match;
  const start = world.save();
  const clock = vi.spyOn(performance, "now");
  onTestFinished(() => clock.mockRestore());
  const named = new Set();
  // Enough looks at the clock for some to be the interrupt handler's.
  for (let lastInTime = 1; lastInTime < 300; lastInTime++) {
    let looks = 0;
    clock.mockImplementation(() => 1000 * Math.max(looks++ - lastInTime, 0));
    world.restore(start);
    world.off.clear();
    runTick(world);
    const { line, text } = world.notes.pop();
    named.add(`${line}: ${text}`);
  }
  expect([...named]).toEqual([`9: ${STALLED}`]);
});

test.each([
  ["let count = 0;", "count++", "count"],
  ["const seen = { last: 0 };", "seen.last = world.tick", "seen"],
  ["const seen = new Map();", "seen.set(ball, 1)", "seen"],
  ["const seen = new Float64Array(9);", "seen[ball]++", "seen"],
  ["const next = (() => { let hidden = 0; return () => hidden++; })();", "next()", "hidden"],
  ["function memo() {}", "memo.last = 1", "memo"],
])("%s kept between runs is named, in the match and in its replay alike", (top, code, name) => {
  const match = advance(newMatch(), 400);
  match.act({ type: "load", text: featureWith(`if (world.tick > 404) ${code}`, top) });
  advance(match, 20);
  const again = finish(openReplay(exportReplay(match)));
  for (const { world } of [match, again]) {
    expect(world.notes).toMatchObject([
      { tick: 405, line: 2, text: expect.stringMatching(`"${name}".*state belongs in a component`) },
    ]);
  }
});

test("state that can't be seen still reaches no later run, so a rewind is right", () => {
  const match = advance(newMatch(), 400);
  const top = "const counter = Array(99).keys();";
  match.act({ type: "load", text: featureWith("Position.x[ball] = counter.next().value", top) });
  const hash = hashWorld(advance(match, 20).world);
  for (const tick of [0, 420]) finish(match.seek(tick));
  expect([hashWorld(match.world), body(match.world).x]).toEqual([hash, 0]);
});

test.each([
  ["oops(;", 2, "Check the commas"],
  ["class Counter { #count = 0; }", 2, "state belongs in a component"],
  ["const seen = new WeakMap();", 2, "state belongs in a component"],
  ["while (true);", 2, "loop that never ends"],
  ["const when = Date.now();", 2, "Use world.tick"],
  ['import { reel } from "pong-ecs"; reel();', 2, "Did you mean real?"],
  ['import { readFileSync } from "node:fs"; readFileSync();', 2, 'only from "pong-ecs"'],
  ["async function later() {}", 2, "async and await are refused"],
  ["function* each() {}", 2, "A generator is refused"],
  ["const here = import.meta.url;", 2, "import.meta is refused"],
  ["namespace Tools { export const one = 1; } const one = Tools.one;", 2, "A namespace is refused"],
  ["const word = “pink”;", 2, "curly quotes"],
  ["const twice = (n) =&gt; 2 * n;", 2, "HTML escape"],
  ["const less = 3 − 1;", 2, "long dash"],
  ["const one = two; const two = 2;", 2, "two is used before"],
  ["const { Ball } = world.components;", 2, "It is given to a feature's functions"],
  [`// ${"x".repeat(40_000)}`, undefined, "at most 40000 characters"],
  [["sistems: [],"], 3, "sistems is no part of a feature"],
  [["tuning: { pace: { top: 5 } },"], 3, "tuning.pace.top must be a field"],
  [["prefabs: { thing: { Wings: {} } },"], 3, 'Unknown component "Wings"'],
  [['icons: { odd: "<script>" },'], 3, "must be an SVG path"],
  [['events: { loud: { sound: { notes: [0], secondsEach: 60, loudness: 1, wave: "sine" } } },'], 3, "from 0.01 to 0.5"],
  [["setUp(world) { world.spawn({}); throw 5; },"], 1, "It threw 5"],
])("a file with %.40s is refused at its line, and changes nothing", (part, line, cause) => {
  const match = advance(newMatch(), 400);
  const [before, { game }] = [dumpWorld(match.world), match.world];
  const text = Array.isArray(part) ? featureWith("", "", part[0]) : featureWith("", part);
  expect(() => match.act({ type: "load", text })).toThrow(
    expect.objectContaining({ message: expect.stringContaining(cause), ...(line > 1 && { line }) }),
  );
  expect([dumpWorld(match.world), match.world.assembly === game, match.recording.actions]).toEqual([before, true, []]);
});

test.each([
  ["for (;;);", "loop that never ends"],
  ["world.components.Position.x[id] = 5", "may only read"],
  ["pen.disc(0, 0, NaN)", "not a finite number"],
  ["for (;;) pen.disc(0, 0, 1)", "over 3000 shapes"],
  ["pen.disc(0, 0, 5000)", "covered the court"],
  ['pen.disc(0, 0, 5, { colour: "url(x)" })', "Unknown colour"],
])("a drawing that does %s is stopped, draws nothing, and leaves the match alone", (code, cause) => {
  const match = newMatch({ features: [] });
  match.act({
    type: "load",
    text: featureWith("", "", `drawings: [{ query: ["Ball"], draw(pen, world, id) { pen.disc(0, 0, 1); ${code} } }],`),
  });
  const hash = hashWorld(match.world);
  expect([shown(match.world)[0], shown(match.world)[0], hashWorld(match.world)]).toEqual([[], [], hash]);
  expect(match.world.notes).toMatchObject([
    { stopped: "mine's drawing 1", line: 3, text: expect.stringContaining(cause) },
  ]);
});

test("the budget allows a plain loop over 10,000 balls", () => {
  const match = advance(newMatch({ balls: 10_000, winningScore: 0 }), 900);
  match.act({ type: "load", text: SOURCES["examples/gravity.ts"] });
  expect([advance(match, 2).world.notes, match.world.off.size]).toEqual([[], 0]);
});

test("loading, replacing and unloading all rewind and replay, and why names the loaded system", () => {
  const magnet = SOURCES["examples/magnet.ts"].replaceAll(/magnet/g, "lodestone").replaceAll("Magnet", "Lodestone");
  const match = advance(newMatch({ mode: "watch" }), 300);
  for (const system of BENDS_FLIGHTS) match.act({ type: "switch", system, enabled: false });
  const hashes = new Map();
  const pulls = [magnet, magnet.replace("1200", "-700"), undefined].map((text) => {
    for (let done = 0; done < 3; done++) match.stepSystem(0, 0);
    match.act(text ? { type: "load", text } : { type: "unload", name: "lodestone" });
    hashes.set(advance(match, 100).world.tick, hashWorld(match.world));
    return entitiesOnCourt(match.world).flatMap((id) => componentsOf(match.world, id).Lodestone?.pull ?? []);
  });
  expect([pulls, entitiesOnCourt(match.world)]).toEqual([
    [[1200], [-700], []],
    [2, 3, 4],
  ]);
  for (const each of [match, finish(openReplay(exportReplay(match)))]) {
    for (const [tick, hash] of [...hashes].reverse())
      expect(finish(each.seek(tick)) ?? hashWorld(each.world)).toBe(hash);
  }
  expect(finish(writeBefore(match, { id: BALL, component: "Velocity", field: "y" }))).toMatchObject({
    system: "lodestone",
  });
  finish(match.seek(300));
  expect("Lodestone" in match.world.schema).toBe(false);
});

test("a copy takes the built-in one's place and its entities, with new tuning, until it is unloaded", () => {
  const match = newMatch({ court: "portals", spin: true });
  const { game } = match.world;
  match.act({
    type: "load",
    text: textOf("portal")
      .replace("2000, 44", "2000, 70")
      .replace("Portal: { pair", "Portal: { glow: real(0, 9, 3), pair"),
  });
  match.act({ type: "load", text: textOf("spin").replace("0.75", "3") });
  const [portal] = match.world.query("Portal");
  expect([componentsOf(match.world, portal).Portal, match.world.rules.curve.bend]).toEqual([
    { glow: 3, pair: 0, radius: 60 },
    3,
  ]);
  for (const name of ["portal", "spin"]) match.act({ type: "unload", name });
  expect([match.world.assembly.features, match.world.rules, componentsOf(match.world, portal).Portal]).toEqual([
    game.features,
    game.rules,
    { pair: 0, radius: 60 },
  ]);
  expect(() => match.act({ type: "unload", name: "portal" })).toThrow('Unknown loaded feature "portal"');
});

test("a feature keeps its state on the match, draws on chance, and logs", () => {
  const match = newMatch();
  const code =
    'world.attach(MATCH, "Mark", { size: Mark.size[MATCH] + 1 }); console.log("at", { tick: world.tick }, world.random() === world.random())';
  match.act({ type: "load", text: featureWith(code) });
  expect([advance(match, 2).world.components.Mark.size[1], match.world.notes[1]]).toEqual([
    2,
    { feature: "mine", tick: 1, line: 9, text: "at {tick: 1} false" },
  ]);
});

test.each([
  ['export default defineFeature({name:"one"})', "one"],
  [
    'const preset = { name: "gentle" }; export default defineFeature({ systems: [{ name: "run" }], name: `two` })',
    "two",
  ],
  [
    "const name: string = 'three'; const parts = { name }; const all = defineFeature({ ...parts }); export default all;",
    "three",
  ],
  ['export default defineFeature({ name: "half typed', "half"],
  ["const a = b, b = a; export default a;", "feature"],
])("%s declares %s", (text, name) => expect(declaredName(text)).toBe(name));

test("what a feature gives every paddle yields to a Tour opponent's own", () => {
  const { world } = Match.start({ ...setupWithRules(rulesForStage(10)), loaded: [SOURCES_UNDER_TEST.kick900] }, 1);
  expect([LEFT_PADDLE, RIGHT_PADDLE].map((id) => world.components.Kick.speed[id])).toEqual([900, 740]);
});

test("a copy of auto, loaded and unloaded in mid-play, keeps the rating that play has made", () => {
  const [native, loaded] = [0, 1].map(() => advance(newMatch({ right: "auto" }), 1500));
  loaded.act({ type: "load", text: textOf("auto") });
  advance(loaded, 500).act({ type: "unload", name: "auto" });
  expect(hashWorld(loaded.world)).toBe(hashWorld(advance(native, 500).world));
  expect(native.world.components.Rating.shots[RIGHT_PADDLE]).toBeGreaterThan(0);
});
