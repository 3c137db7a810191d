import fc from "fast-check";
import { expect, test } from "vitest";
import { CLASSIC, newGame } from "../src/catalog/games";
import { componentsOf } from "../src/ecs/inspect";
import { createMatch } from "../src/index";
import { standingGame } from "../src/match/console/standing-game";
import { fragmentFor, openFragment } from "../src/match/formats/game-link";
import { openReplay } from "../src/match/formats/open-replay";
import { exportReplay } from "../src/match/formats/replay";
import { hashWorld } from "../src/match/hash";
import { finish } from "../src/match/work";
import { goTo } from "../src/sim/command";
import { BALL, BLOCK, LEFT_PADDLE, RIGHT_PADDLE } from "../src/testing";
import { clearStorage, visit } from "./support/headless-page";
import { builtInFrom, SOURCES_UNDER_TEST } from "./support/sources";

/** Random visits to the page. The model is what the player would say is there: the sources that run, and their own things. */

const nameOf = (source) => builtInFrom(source).name;
const sourcesIn = ({ session }) => session.world.assembly.features.flatMap(({ source }) => source ?? []);
const replacing = (sources, added) => [
  ...new Map([...sources, ...added].map((source) => [nameOf(source), source])).values(),
];
/** Walls, paddles, pieces and whatever was spawned from outside. The features' own things have no Solid. */
const solidsIn = ({ session }) => session.world.query("Solid").length;

const command = (name, run, check = () => true) => ({ check, run, toString: () => name });
const fresh = (sources) => createMatch({ mode: "versus", seed: 1, features: sources.map(builtInFrom) });

/** A feature has given the paddles and the ball what it would have given them built in, and has its own things. */
async function expectAsBuiltIn(model, page) {
  const { world } = page.session;
  const builtIn = await fresh(model.sources);
  const { entities } = builtIn.state();
  const given = (components) => [
    Object.keys(components)
      .filter((name) => !["Hurry", "Rut"].includes(name))
      .sort(),
    components.Look,
    components.Kick,
  ];
  for (const id of [LEFT_PADDLE, RIGHT_PADDLE, BALL])
    expect(given(componentsOf(world, id))).toEqual(given(entities.find((each) => each.id === id).components));
  const own = (sizes) => sizes.filter((size) => size === 7 || size === 8).sort();
  expect(own(world.query("Look").map((id) => world.components.Look.size[id]))).toEqual(
    own(entities.map(({ components }) => components.Look?.size)),
  );
}

function remember(model, page) {
  const { tick } = page.session.world;
  model.past = [
    ...model.past.filter((each) => each.tick < tick),
    { tick, sources: model.sources, solids: model.solids },
  ];
}

function begin(model, page) {
  model.past = [];
  remember(model, page);
}

const COMMANDS = [
  fc.constantFrom(...Object.keys(SOURCES_UNDER_TEST)).map((key) =>
    command(`load ${key}`, async (model, { page }) => {
      page.runner.load(SOURCES_UNDER_TEST[key]);
      model.sources = replacing(model.sources, [SOURCES_UNDER_TEST[key]]);
      remember(model, page);
    }),
  ),
  fc.nat(7).map((pick) =>
    command(
      `unload ${pick}`,
      async (model, { page }) => {
        const source = model.sources[pick % model.sources.length];
        page.runner.unload(nameOf(source));
        // It leaves the game too, unless a piece needs it.
        if (model.court && !(nameOf(source) === "peg" && model.court.pieces.some(({ Peg }) => Peg)))
          model.court = { ...model.court, code: model.court.code.filter((each) => nameOf(each) !== nameOf(source)) };
        model.sources = model.sources.filter((each) => each !== source);
        remember(model, page);
      },
      (model) => model.sources.length > 0,
    ),
  ),
  fc.integer({ min: -300, max: 300 }).map((x) =>
    command(`edit ${x}`, async (model, { page }) => {
      const peg = model.sources.includes(SOURCES_UNDER_TEST.peg) && { Peg: {} };
      page.session.act({ type: "spawn", components: { ...BLOCK, ...peg, Position: { x, y: 200 } } });
      model.solids++;
      remember(model, page);
    }),
  ),
  fc.constantFrom(1, 130, 400).map((ticks) =>
    command(`step ${ticks}`, async (model, { page }) => {
      page.session.step(ticks);
      Object.assign(
        model,
        model.past.findLast(({ tick }) => tick <= page.session.world.tick),
      );
    }),
  ),
  fc.nat(10).map((tenths) =>
    command(`seek ${tenths}/10`, async (model, { page }) => {
      const to = Math.floor((page.session.match.recording.length * tenths) / 10);
      await page.session.seek(to);
      Object.assign(
        model,
        model.past.findLast(({ tick }) => tick <= to),
      );
    }),
  ),
  fc.constant(
    command("save, reload and Continue", async (model, real) => {
      const { session } = real.page;
      await session.seek(session.match.recording.length);
      session.step(361);
      Object.assign(model, model.past.at(-1));
      await real.page.save();
      real.page = visit();
      await real.page.continue();
      expect(hashWorld(real.page.session.world)).toBe(hashWorld(session.world));
    }),
  ),
  fc.constant(
    command("Play again", async (model, { page }) => {
      await page.play.playAgain();
      model.sources = replacing(model.court?.code ?? [], model.sources);
      model.solids = 4 + (model.court?.pieces.length ?? 0);
      begin(model, page);
      if (!model.court) expect(hashWorld(page.session.world)).toBe((await fresh(model.sources)).hash());
    }),
  ),
  fc.constant(
    command("send a link to a friend", async (model, real) => {
      model.court = (await openFragment(await fragmentFor({ game: standingGame(real.page.session.world) }))).game;
      real.page = visit();
      real.page.start(model.court, { against: "friend" });
      begin(model, real.page);
    }),
  ),
  fc.constant(
    command("replay out and in", async (_, { page }) => {
      const { match, world } = page.session;
      const again = finish(openReplay(exportReplay(match)));
      finish(again.seek(world.tick));
      expect(hashWorld(again.world)).toBe(hashWorld(world));
    }),
  ),
];

const withChecks = (each) => ({
  ...each,
  async run(model, real) {
    await each.run(model, real);
    expect(sourcesIn(real.page).sort()).toEqual(model.sources.toSorted());
    expect(solidsIn(real.page)).toBe(model.solids);
    await expectAsBuiltIn(model, real.page);
  },
});

test("whatever a player does in whatever order, nothing is lost, replays agree, and a source plays as if built in", async () => {
  const commands = fc.commands(
    [COMMANDS[0], ...COMMANDS].map((each) => each.map(withChecks)),
    { maxCommands: 14, size: "max" },
  );
  const property = fc.asyncProperty(commands, async (sequence) => {
    clearStorage();
    const [model, page] = [{ sources: [], solids: 4 }, visit()];
    page.start(CLASSIC, { against: "friend" });
    begin(model, page);
    await fc.asyncModelRun(() => ({ model, real: { page } }), sequence);
  });
  await fc.assert(property, { seed: 23, numRuns: Number(process.env.RUNS ?? 80) });
});

test("a win counts once, through a rewind, a reload and Continue, and a made court's counts never", async () => {
  const neverMisses = (world) => goTo(world.components.Position.y[BALL] - 9);
  const winTwice = async (game) => {
    clearStorage();
    const first = visit(neverMisses);
    first.start(game, { against: "easy" });
    first.session.step(200_000);
    first.play.save();
    await first.session.seek(first.session.world.tick - 200);
    await first.save();
    const second = visit(neverMisses);
    await second.continue();
    second.play.save();
    return [second.session.match.isOver, second.records.read().wins.easy];
  };
  expect(await winTwice(CLASSIC)).toEqual([true, 1]);
  expect(await winTwice(newGame({ title: "" }))).toEqual([true, 0]);
});
