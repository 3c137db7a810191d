import { readFileSync } from "node:fs";
import { beforeEach, describe, expect, test } from "vitest";
import { COURTS } from "../src/catalog/courts/index";
import { AGAINST, BUILT_IN_GAMES, CLASSIC, COURT_GAMES, newGame, TWO_AIS } from "../src/catalog/games";
import { MINIGAME_NAMES } from "../src/catalog/minigames/index";
import { dumpWorld } from "../src/ecs/inspect";
import { standingGame } from "../src/match/console/standing-game";
import { exportGame, openGameFile } from "../src/match/formats/game-file";
import { fragmentFor, openFragment } from "../src/match/formats/game-link";
import { openReplay } from "../src/match/formats/open-replay";
import { exportReplay } from "../src/match/formats/replay";
import { hashWorld } from "../src/match/hash";
import { declaredMinigame, isForOne, takesPieces, titleOf, withMinigame } from "../src/match/setup/game";
import { setupOf } from "../src/match/setup/setup";
import { finish } from "../src/match/work";
import { keep } from "../src/page/shell/keep";
import { push } from "../src/sim/command";
import { LEFT_PADDLE, RIGHT_PADDLE } from "../src/testing";
import { clearStorage, visit } from "./support/headless-page";
import { until, useServer } from "./support/rooms";
import { SOURCES_UNDER_TEST } from "./support/sources";

const server = useServer(100);
beforeEach(() => clearStorage());

const sourceOf = (name) => readFileSync(`src/catalog/minigames/${name}.ts`, "utf8");
const [LASERS, BREAKOUT] = ["lasers", "breakout"].map(sourceOf);
const [GRAVITY, COINS] = ["gravity", "coins"].map((name) => readFileSync(`examples/${name}.ts`, "utf8"));
const SHORT_LASERS = LASERS.replace("winningScore: 7", "winningScore: 2");

const GAMES = [
  ...BUILT_IN_GAMES,
  ...COURT_GAMES.slice(-2),
  newGame({ title: "Mine", mode: "custom", options: { balls: 3, spin: true, winningScore: 5 }, pieces: COURTS.gates }),
  newGame({ title: "Arena", minigame: "lasers", options: { spin: true, powerUps: true }, pieces: COURTS.bumpers }),
  newGame({ minigame: "lasers", code: [SHORT_LASERS], pieces: COURTS.pillars }),
  newGame({ code: [GRAVITY] }),
  newGame({ code: [COINS] }),
];
const OPPONENTS = [...AGAINST.flatMap((against) => (against === "online" ? [] : { against })), TWO_AIS];

function playing(game, opponent = { against: "normal" }, ticks = 0, command = undefined) {
  const page = visit(command);
  page.start(game, opponent);
  page.session.step(ticks);
  return page;
}

describe.each(GAMES.map((game) => [titleOf(game), game]))("%s", (_, game) => {
  test.each(OPPONENTS)(
    "is the same game after Play again, Continue, Keep, a link, a file and a replay: %j",
    async (opponent) => {
      const page = playing(game, opponent, 365);
      const { session, play } = page;
      const { rules } = session.world;
      const routes = { link: (await openFragment(await fragmentFor({ game: session.game }))).game };
      routes.file = openGameFile(exportGame({ game: session.game })).game;
      await keep(page, session.doc);
      routes.kept = (await visit().listed("kept"))[0].game;
      const setups = { replay: finish(openReplay(exportReplay(session.match))).setup };
      // A match that is only watched is not saved.
      if (!opponent.standIn) {
        await page.save();
        const later = visit();
        await later.continue();
        setups.continued = later.session.match.setup;
      }
      await play.playAgain();
      setups.again = session.match.setup;
      routes.console = standingGame(session.world);

      for (const [route, other] of Object.entries(routes)) expect(other, route).toEqual(game);
      for (const [route, setup] of Object.entries(setups)) {
        expect([setup.game, setup.opponent], route).toEqual([game, opponent]);
        expect(rules, route).toMatchObject(
          JSON.parse(JSON.stringify(setup.rules, (key, value) => (key === "features" ? undefined : value))),
        );
      }
      const right = isForOne(game) ? "nobody" : opponent.against === "friend" ? "player" : opponent.against;
      expect(rules.right).toBe(game.mode === "levels" && right !== "player" ? "normal" : right);
    },
  );

  if (isForOne(game) || game.code.length > 0) return;
  test("is the same game in a room, before its match and in it", async () => {
    const host = await server.join({ way: "invite", game });
    expect(host.match.game).toEqual(game);
    const guest = await server.join({ way: "code", code: host.room.roomId });
    await until(() => expect(guest.match.confirmed).toBeDefined());
    const { setup } = finish(openReplay(exportReplay(guest.match.confirmed)));
    const atOneScreen = JSON.parse(JSON.stringify(setupOf(game, { against: "friend" }).rules));
    expect(setup.game).toEqual(game);
    // For the sake of old pages, a room with no spin sends none of its tuning.
    expect({ curve: atOneScreen.curve, ...setup.rules }).toEqual({ ...atOneScreen, mode: "online" });
  });
});

describe("Run", () => {
  test.each(MINIGAME_NAMES)("of %s, three times in mid-play, changes nothing", async (minigame) => {
    const { session, runner } = playing(newGame({ minigame }), { against: "easy" }, 900);
    const before = dumpWorld(session.world);
    for (let run = 0; run < 3; run++) expect(runner.load(sourceOf(minigame))).toBeUndefined();
    expect(dumpWorld(session.world)).toEqual(before);
  });

  test("gives the same, however many other versions have run before it, and Unload undoes its setUp", async () => {
    const halving = (factor) =>
      `import { defineFeature } from "pong-ecs"; export default defineFeature({ name: "slow", setUp(world) {
        world.components.PaddleControl.speed[2] *= ${factor};
        world.spawn({ Position: { y: ${100 * factor} }, Look: {} });
      } });`;
    const [once, often] = [0, 1].map(() => playing(CLASSIC, undefined, 400));
    const before = hashWorld(often.session.world);
    once.runner.load(halving(0.5));
    for (const factor of [0.5, 0.5, 0.25, 2, 0.5]) often.runner.load(halving(factor));
    expect(dumpWorld(often.session.world)).toEqual(dumpWorld(once.session.world));
    expect(often.session.world.components.PaddleControl.speed[LEFT_PADDLE]).toBe(360);
    often.runner.unload("slow");
    expect(hashWorld(often.session.world)).toBe(before);
  });

  const featureThat = (setUp) =>
    `import { defineFeature } from "pong-ecs"; export default defineFeature({ name: "toy", setUp(world) { ${setUp} } });`;

  test.each([
    (by) => `world.components.Score.points[2] += ${by}`,
    (by) => `world.components.Velocity.x[4] *= ${by + 1}; world.components.Position.y[4] += ${by}`,
    (by) => `for (const id of world.query("Solid", "Look", "!Paddle").slice(0, ${by})) world.despawn(id)`,
  ])("of a setUp that builds on play starts each time from where it first joined (%#)", async (code) => {
    const [once, often] = [0, 1].map(() => playing(newGame({ options: { court: "pillars" } }), undefined, 1500));
    const before = dumpWorld(often.session.world);
    once.runner.load(featureThat(code(1)));
    for (const by of [2, 0, 1, 0, 1]) often.runner.load(featureThat(code(by)));
    expect(dumpWorld(often.session.world)).toEqual(dumpWorld(once.session.world));
    often.runner.unload("toy");
    expect(dumpWorld(often.session.world)).toEqual(before);
  });

  test("and then Unload brings back the built-in minigame's winning score", async () => {
    const { session, runner } = playing(newGame({ minigame: "lasers" }));
    runner.load(SHORT_LASERS);
    runner.unload("lasers");
    expect([session.world.rules.winningScore, session.match.setup.game.code]).toEqual([7, []]);
  });

  test("stays on Breakout's second wall, or starts again and says so", async () => {
    const { session, runner } = playing(newGame({ minigame: "breakout" }), undefined, 400);
    for (const id of session.world.query("Tile")) session.act({ type: "despawn", id });
    session.step(1);
    const secondWall = dumpWorld(session.world);
    expect(runner.load(BREAKOUT.replace("LIFE_POINTS = 5", "LIFE_POINTS = 6"))).toBeUndefined();
    expect(dumpWorld(session.world)).toEqual(secondWall);
    expect(runner.load(BREAKOUT.replace("2000, 600,", "2000, 900,"))).toContain("started again");
    expect([session.world.tick, session.world.query("Tile").length]).toEqual([0, 24]);
  });

  test.each([
    ["a way to win", COINS.replace(/^ {2}winner:.*$/m, ""), COINS],
    ["a clock that has already run out", COINS, COINS.replace(/60 \* TICKS/, "1 * TICKS")],
    ["another number of players", COINS, COINS.replace("players: 1", "players: 2")],
  ])("of a game with %s starts a new match", async (_, before, after) => {
    const { session, runner } = playing(newGame({ code: [before] }), undefined, 600);
    expect(runner.load(after)).toContain("started again");
    expect([session.world.tick, session.match.setup.game.code]).toEqual([0, [after]]);
  });

  test("plays and shares the winning score and the title that the code declares", async () => {
    const sent = newGame({ title: "Lasers", minigame: "lasers", options: { winningScore: 7 }, code: [LASERS] });
    const { session, runner, listed } = playing(sent, { against: "friend" }, 400);
    session.doc.keep();
    runner.load(SHORT_LASERS);
    expect(runner.load(SHORT_LASERS.replace('"Lasers"', '"Phasers"'))).toBeUndefined();
    const rules = [session.world.rules, setupOf(session.game, { against: "auto" }).rules];
    expect(rules.map(({ winningScore, right }) => [winningScore, right])).toEqual([
      [2, "player"],
      [2, "auto"],
    ]);
    expect([session.game, ...(await listed("kept")).map(({ game }) => game)].map(titleOf)).toEqual([
      "Phasers",
      "Phasers",
    ]);
  });

  test.each([
    ["minigame", "lasers", newGame({ title: "Arena", minigame: "lasers", pieces: COURTS.gates }), LASERS],
    [
      "feature",
      "peg",
      newGame({ title: "Pegs", code: [SOURCES_UNDER_TEST.peg], pieces: [{ Position: { y: 99 }, Peg: {} }] }),
      SOURCES_UNDER_TEST.peg,
    ],
  ])("of a renamed %s keeps the court and the opponent", async (_, formerName, game, source) => {
    const { session, features, runner, play } = playing(game, { against: "friend" }, 400);
    const renamed = source.replace(`name: "${formerName}"`, 'name: "other"');
    runner.run(session.doc, renamed, { formerName });
    await play.playAgain();
    expect(session.game).toEqual({ ...game, minigame: undefined, code: [renamed] });
    expect([session.world.rules.pieces, session.world.rules.right, features.names]).toEqual([
      game.pieces,
      "player",
      ["other"],
    ]);
  });

  test("of code that its court's pieces don't fit is refused, and changes nothing", async () => {
    const game = newGame({ code: [SOURCES_UNDER_TEST.peg], pieces: [{ Position: {}, Peg: {} }] });
    const { runner, session } = playing(game);
    expect(() => runner.load(SOURCES_UNDER_TEST.peg.replaceAll("Peg", "Pin"))).toThrow('"Peg"');
    expect(session.game).toEqual(game);
  });
});

test("what is shared has the features that were loaded into it", async () => {
  const { runner, session } = playing(newGame({ minigame: "lasers" }));
  for (const source of [SHORT_LASERS, GRAVITY]) runner.load(source);
  expect(session.game.code).toEqual([GRAVITY, SHORT_LASERS]);
});

test("a feature that one match leaves out is back in the next", async () => {
  const { runner, features, start } = playing(CLASSIC);
  for (const source of [GRAVITY, COINS]) runner.load(source);
  expect(features.names).toEqual(["coins"]);
  start(CLASSIC, { against: "easy" });
  expect(features.names).toEqual(["gravity"]);
});

test("a court that is set back to Pong loses its minigame's code, and keeps the rest", () => {
  const game = withMinigame(newGame({ minigame: "lasers", code: [GRAVITY, SHORT_LASERS] }), undefined);
  expect([game, takesPieces(game)]).toEqual([newGame({ code: [GRAVITY] }), true]);
});

test("a game's title, hint and picture are read without running its code, and a bad picture is passed over", () => {
  const source = `throw new Error("run"); const title = "Hockey";
    export default defineFeature({ name: "h", minigame: { title, hint: f(), players: 2, picture: { left: '"><b>' } } });`;
  expect(declaredMinigame(newGame({ code: [source] }))).toEqual({ name: "h", title: "Hockey", players: 2 });
});

describe("Auto", () => {
  const wiggle = (world) => push(world.tick % 40 < 20 ? 1 : -1);
  const skillIn = ({ components }) => [
    components.AIControl.aimError[RIGHT_PADDLE],
    components.PaddleControl.speed[RIGHT_PADDLE],
  ];

  test.each([newGame({ minigame: "foosball" }), newGame({ code: [sourceOf("foosball")] })])(
    "in a minigame changes the AI's skill at a point and never else, and keeps that game's own rating (%#)",
    async (game) => {
      const { session, play, records } = playing(game, { against: "auto" }, 1, wiggle);
      const { world } = session;
      while (!session.match.isOver) {
        const before = skillIn(world);
        session.step(1);
        const hasChanged = String(skillIn(world)) !== String(before);
        expect(hasChanged).toBe(world.events.some(({ type }) => type === "goal"));
      }
      const rating = world.components.AutoSkill.rating[RIGHT_PADDLE];
      await play.playAgain();
      expect([session.world.rules.autoSkill.rating, world.components.MatchState.serveSpeed[1]]).toEqual([rating, 480]);
      expect([records.ratingIn(CLASSIC).shots, records.ratingIn(newGame({ minigame: "lasers" }))]).toEqual([
        0,
        undefined,
      ]);
    },
  );
});
