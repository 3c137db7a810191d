import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { setupWithRules } from "../../../test/support/setups";
import { MINIGAME_NAMES } from "../../catalog/minigames/index";
import { dumpWorld } from "../../ecs/inspect";
import { createMatch, defineFeature, goTo, real } from "../../index";
import { push } from "../../sim/command";
import { advance, anyEdit, applyEdit, BALL, BLOCK, LEFT_PADDLE, newMatch } from "../../testing";
import { hashWorld } from "../hash";
import { Match } from "../match";
import { finish } from "../work";
import { exportMoment } from "./moment";
import { openMoment, parseMoment } from "./open-moment";

const GRAVITY = readFileSync("examples/gravity.ts", "utf8");
const componentsIn = (match, id) => match.state().entities.find((each) => each.id === id).components;
const changed = (text, change) => {
  const file = JSON.parse(text);
  change(file);
  return JSON.stringify(file);
};

/** Half a second into the first rally, with two seconds more recorded. */
async function rally(options = {}) {
  const match = await createMatch({ seed: 5, ...options });
  match.step(420, { left: goTo(100) });
  match.step(240, { left: goTo(-200) });
  await match.seek(420);
  return match;
}

test("any moment of a random match plays on as the match did, edits in mid-tick included", () => {
  const property = fc.property(fc.nat(), fc.array(anyEdit, { minLength: 10, maxLength: 10 }), (seed, edits) => {
    const match = advance(newMatch({ mode: "arcade", balls: 2, winningScore: 0 }, seed), 350);
    for (const edit of edits) {
      for (let step = 0; step < edit.pick; step++) match.stepSystem(push((edit.pick % 3) - 1), 0);
      applyEdit(match.world, edit, (action) => match.act(action));
    }
    const end = advance(match, 50).world.tick;
    const expected = [hashWorld(match.world), dumpWorld(match.world)];
    finish(match.goTo({ tick: 350 + (seed % (end - 350)), cursor: seed % 3 }));
    const { match: opened, commandsAt } = openMoment(parseMoment(exportMoment(match)), expect.unreachable);
    expect(opened.world.tick).toBe(match.world.tick);
    while (opened.world.tick < end) opened.step(...commandsAt(opened.world.tick));
    expect([hashWorld(opened.world), dumpWorld(opened.world)]).toEqual(expected);
  });
  fc.assert(property, { seed: 8, numRuns: 40 });
});

test.each([
  ...MINIGAME_NAMES.map((minigame) => ({ minigame, ai: "auto" })),
  { mode: "levels" },
  { mode: "tour", stage: 9, ai: "auto" },
  { mode: "classic", ai: "auto", court: "bumpers" },
  { features: [GRAVITY], tuning: { arcade: { boostTicks: 77 } } },
])("it opens as it was, and gives the same text again: %j", async (options) => {
  const match = await rally(options);
  match.setEnabled("level", false);
  match.reorder("serve", "collision");
  match.step(200, { left: goTo(50) });
  await match.seek(500);
  const moment = match.exportMoment();
  const opened = await createMatch({ moment });
  expect(opened.state()).toEqual(match.state());
  expect([opened.step(120), opened.state(), opened.systems()]).toEqual([
    match.step(120),
    match.state(),
    match.systems(),
  ]);
  await opened.seek(500);
  expect(JSON.parse(opened.exportMoment())).toEqual(JSON.parse(moment));
});

test("a side that is given commands takes those, and after the recording a player stands still", async () => {
  const moment = (await rally({ mode: "versus" })).exportMoment();
  const commandAfter = async (ticks, inputs) => {
    const match = await createMatch({ moment });
    match.step(ticks, inputs);
    return componentsIn(match, LEFT_PADDLE).PaddleControl.command;
  };
  const given = [undefined, { right: goTo(9) }, { left: goTo(9) }, { left: 0 }];
  expect(await Promise.all(given.map((inputs) => commandAfter(240, inputs)))).toEqual([
    goTo(-200),
    goTo(-200),
    goTo(9),
    0,
  ]);
  expect(await commandAfter(241)).toBe(0);
  const match = await createMatch({ moment });
  expect(match.stepSystem().changes).toMatchObject([{ field: "command", to: goTo(-200) }]);
});

test("a feature that is given takes the place of its source, as text or as an object", async () => {
  const moment = (await rally({ features: [GRAVITY] })).exportMoment();
  const fall = async (features) => {
    const match = await createMatch({ moment, features });
    const { y } = componentsIn(match, BALL).Velocity;
    match.step(1);
    return 120 * (y - componentsIn(match, BALL).Velocity.y);
  };
  const falls = [
    await fall([]),
    await fall([GRAVITY.replace("500", "100")]),
    await fall([defineFeature({ name: "gravity" })]),
  ];
  expect([falls[0] - falls[2], falls[1] - falls[2]]).toEqual([500, 100].map((pull) => expect.closeTo(pull, -1)));
});

test("a changed minigame's moment takes the mended source, and keeps what play has done", async () => {
  const coins = readFileSync("examples/coins.ts", "utf8");
  const match = await rally({ features: [coins] });
  const opened = await createMatch({ moment: match.exportMoment(), features: [`${coins}\n// Mended.`] });
  expect(opened.state()).toEqual(match.state());
  expect(opened.exportMoment()).toContain("// Mended.");
});

test("a mend of a source that joined in mid-play, and went wrong, gives what a hot reload gives", async () => {
  await createMatch({ features: [GRAVITY] });
  const source = (offset, run) => `import { defineFeature } from "pong-ecs";
    export default defineFeature({ name: "mine", components: { Flag: {} },
      setUp: (world) => void world.spawn({ Flag: {}, Position: { x: world.components.Position.x[4] + ${offset} } }),
      systems: [{ name: "mine", run(world) { ${run} } }] });`;
  const match = advance(newMatch(), 420);
  match.act({ type: "load", text: source(0, "throw 1;") });
  expect([...advance(match, 5).world.off]).toEqual(["mine"]);
  const mended = source(10, "world.components.Position.y[4] += 1;");
  const opened = await createMatch({ moment: exportMoment(match), features: [mended] });
  match.act({ type: "load", text: mended });
  opened.step(20);
  expect([opened.hash(), opened.systems().at(-1).enabled]).toEqual([hashWorld(advance(match, 20).world), true]);

  finish(match.seek(410));
  const earlier = await createMatch({ moment: exportMoment(match), features: [mended] });
  const hasIt = () => earlier.features().some(({ name }) => name === "mine");
  expect([hasIt(), earlier.step(15) && hasIt()]).toEqual([false, true]);
});

test("a rule that no replay could hold is saved all the same, and so is which entity is which", () => {
  const match = advance(
    Match.start(setupWithRules({ ...newMatch().world.rules, serveDelayTicks: 0, mood: "calm" }), 1),
    10,
  );
  match.act({ type: "spawn", components: BLOCK });
  const { world } = openMoment(parseMoment(exportMoment(match)), expect.unreachable).match;
  expect([world.rules, world.births]).toEqual([match.world.rules, match.world.births]);
});

test("a component that has been added arrives, with its entities, and disturbs nothing that was there", async () => {
  const match = await rally();
  const block = match.spawn(BLOCK);
  const added = defineFeature({
    name: "added",
    components: { Grip: { force: real(0, 9, 3) }, Flag: {} },
    adds: { paddle: { Grip: { force: 5 } } },
    setUp: (world) => void world.spawn({ Flag: {} }),
  });
  const opened = await createMatch({ moment: match.exportMoment(), features: [added] });
  expect(componentsIn(opened, LEFT_PADDLE)).toEqual({ ...componentsIn(match, LEFT_PADDLE), Grip: { force: 5 } });
  expect([componentsIn(opened, block), opened.query("Flag").length]).toEqual([componentsIn(match, block), 1]);
  await expect(createMatch({ moment: opened.exportMoment() })).rejects.toThrow("This moment needs added");
});

test("it follows code that has since gained or lost a component or a field, or changed a rule", async () => {
  const match = await rally();
  const moment = changed(match.exportMoment(), (file) => {
    for (const entities of [file.entities, file.newGame]) {
      const { components } = entities.find(({ id }) => id === BALL);
      Object.assign(components, { Look: undefined, Gone: { size: 1 }, Collider: { old: 3 } });
    }
    file.rules.ratio.gain = 4;
    file.actions = [{ type: "edit", id: BALL, component: "Gone", fields: {}, tick: 430, after: "gone" }];
  });
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const opened = await createMatch({ moment });
  expect([opened.step(240), opened.state()]).toEqual([match.step(240), match.state()]);
  expect(JSON.parse(opened.exportMoment()).rules).toEqual(JSON.parse(match.exportMoment()).rules);
  expect(warn.mock.calls).toEqual([
    [expect.stringContaining("has no Gone")],
    [expect.stringMatching(/edit at tick 430 no longer fits.*Gone/)],
  ]);
  warn.mockRestore();
});

test("a rule that the match had of its own stays", () => {
  const match = advance(newMatch({ winningScore: 7 }), 10);
  const file = parseMoment(exportMoment(match));
  file.usualRules = structuredClone(file.usualRules ?? file.rules);
  file.rules.serveSpeed = 300;
  expect(openMoment(file, expect.unreachable).match.world.rules).toMatchObject({ serveSpeed: 300, winningScore: 7 });
});

test("what a bug has made of a number is kept", () => {
  const match = advance(newMatch(), 400);
  const odd = ({
    world: {
      components: { Position, Velocity },
    },
  }) => [Position.x, Position.y, Velocity.x, Velocity.y];
  const values = [Number.NaN, -Infinity, -0, 1e300];
  for (const [at, column] of odd(match).entries()) column[BALL] = values[at];
  const { match: opened } = openMoment(parseMoment(exportMoment(match)), expect.unreachable);
  expect(odd(opened).map((column) => column[BALL])).toEqual(values);
});

test.each([
  [(text) => text.slice(0, 900), "truncated"],
  [() => "", "empty"],
  [() => 7, "must be given as text"],
  [() => '{"format":"pong-ecs-replay","version":6}', "not a Pong moment"],
  [(text) => text + " ".repeat(2 ** 24), "at most 16 MB"],
  ...[
    [(file) => file.version++, "from a newer game"],
    [(file) => delete file.seed, "damaged. seed"],
    [(file) => (file.tick = -1), "damaged. tick"],
    [(file) => (file.ticks = 1), "damaged. ticks"],
    [
      (file) => (file.entities[3].components.Position.x = "left"),
      "entities.3.components.Position.x: Expected a number",
    ],
    [(file) => (file.entities[3].components.Position.x = null), "entities.3.components.Position.x"],
    [(file) => (file.rules.zones.gain = "n/a"), "rules.zones.gain: Expected a value like"],
    [(file) => file.entities.splice(1, 1), "entity 2 must have a Paddle"],
    [(file) => (file.newGame = []), "newGame: entity 1 must have a MatchState"],
    [(file) => file.entities.push(file.entities[3]), "entity 4 is there twice"],
    [(file) => (file.entities[3].id = 1e6), "no room for an entity 1000000"],
    [(file) => file.commands.ticks++, "damaged. The commands break off"],
    [(file) => file.actions.push({ type: "skipLevel", tick: 3 }), "tick 3 is before the moment"],
    [(file) => (file.game.minigame = "nothing"), 'Unknown minigame "nothing"'],
  ].map(([change, message]) => [(text) => changed(text, change), message]),
])("a damaged moment names the cause: %#", async (damage, message) => {
  await expect(createMatch({ moment: damage((await rally()).exportMoment()) })).rejects.toThrow(message);
});

test("a moment opens however it was saved, takes no option that it has settled, and makes no replay", async () => {
  const match = await rally();
  const moment = `\ufeff${JSON.stringify(JSON.parse(match.exportMoment()), null, "\t").replaceAll("\n", "\r\n")}`;
  const opened = await createMatch({ moment });
  expect(opened.hash()).toBe(match.hash());
  expect(() => opened.exportReplay()).toThrow("began from a moment");
  await expect(opened.seek(419)).rejects.toThrow("from 420 to 420");
  await expect(createMatch({ moment, seed: 1 })).rejects.toThrow("Valid names: moment, features, tuning");
});
