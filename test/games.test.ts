import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { bundleGuest } from "../scripts/macros.cjs";
import { newGame } from "../src/catalog/games";
import { MINIGAMES } from "../src/catalog/minigames/index";
import { MODES, rulesFor } from "../src/catalog/modes";
import { createMatch, defineFeature, LEFT, RIGHT } from "../src/index";
import { hudOf as valuesOf } from "../src/match/assembly/hooks";
import { openGameFile } from "../src/match/formats/game-file";
import { openFragment } from "../src/match/formats/game-link";
import { openReplay } from "../src/match/formats/open-replay";
import { exportReplay } from "../src/match/formats/replay";
import { hashWorld } from "../src/match/hash";
import { Match } from "../src/match/match";
import { isMatchPoint } from "../src/match/match-point";
import { setupOf } from "../src/match/setup/setup";
import { finish } from "../src/match/work";
import { LocalPaddles } from "../src/page/shell/local-paddles";
import { startSandbox } from "../src/sandbox/compile";
import { goTo, push, STILL, withButtons } from "../src/sim/command";
import { matchState, scoreOf } from "../src/sim/state";
import { advance, BALL, body, LEFT_PADDLE, RIGHT_PADDLE } from "../src/testing";
import { setupWithRules } from "./support/setups";

await startSandbox(bundleGuest());

const IMPORTS =
  "awardPoint, clockTime, defineFeature, LEFT, MATCH, NOBODY, opponentOf, paddleOf, RIGHT, scoreOf, serveAgain, whole";
function matchWith(parts, options = {}) {
  const text = `import { ${IMPORTS} } from "pong-ecs"; export default defineFeature({ name: "mine", ${parts} });`;
  return advance(Match.start({ ...setupWithRules(rulesFor({ ...MODES.versus, ...options })), loaded: [text] }, 1), 361);
}
const system = (code) => `systems: [{ name: "mine", run(world) { const C = world.components; ${code} } }],`;
function aim(match, position, velocity) {
  match.act({ type: "edit", id: BALL, component: "Ball", fields: { wait: 0 } });
  match.act({ type: "edit", id: BALL, component: "Position", fields: position });
  match.act({ type: "edit", id: BALL, component: "Velocity", fields: velocity });
}
function score(match, side) {
  aim(match, { x: side === LEFT ? 630 : -630, y: 300 }, { x: side === LEFT ? 3000 : -3000, y: 0 });
  return advance(match, 3);
}
const hudOf = ({ world }) => world.assembly.features.at(-1).hud(world);
const winnerOf = ({ world }) => matchState(world, "winner");

describe("what people add to Pong needs no trick", () => {
  test("a rally counter", () => {
    const match = matchWith("hud: (world) => ({ Rally: world.components.MatchState.rally[MATCH] })");
    aim(match, { x: -540, y: 0 }, { x: -600, y: 0 });
    expect(hudOf(advance(match, 10))).toEqual({ Rally: 1 });
  });

  test("a timed match", () => {
    const match = matchWith(
      "winner: (world) => world.tick < 400 ? NOBODY : scoreOf(world, LEFT) > scoreOf(world, RIGHT) ? LEFT : RIGHT",
    );
    expect([winnerOf(score(match, LEFT)), winnerOf(advance(match, 40))]).toEqual([-1, LEFT]);
  });

  test("win by two, with a score that passes the winning score", () => {
    const lead = "scoreOf(world, LEFT) - scoreOf(world, RIGHT)";
    const match = matchWith(`winner: (world) => Math.abs(${lead}) < 2 ? NOBODY : ${lead} > 0 ? LEFT : RIGHT`, {
      winningScore: 1,
    });
    expect([LEFT, RIGHT, RIGHT, RIGHT].map((side) => winnerOf(score(match, side)))).toEqual([-1, -1, -1, RIGHT]);
    expect(scoreOf(match.world, RIGHT)).toBe(3);
  });

  test("lives", () => {
    const match = matchWith(`components: { Lives: { left: whole(0, 9, 2) } }, adds: { paddle: { Lives: {} } },
      goal(world, ball, side) { world.components.Lives.left[paddleOf(opponentOf(side))]--; serveAgain(world, ball); },
      winner: ({ components: { Lives } }) => [LEFT, RIGHT].find((side) => !Lives.left[paddleOf(opponentOf(side))]) ?? NOBODY`);
    expect([winnerOf(score(match, RIGHT)), winnerOf(score(match, RIGHT)), scoreOf(match.world, RIGHT)]).toEqual([
      -1,
      RIGHT,
      0,
    ]);
  });

  test("a shrinking paddle, which a ball then passes", () => {
    const match = matchWith(system("C.Paddle.height[paddleOf(LEFT)] = 40;"));
    aim(match, { x: -540, y: 40 }, { x: -600, y: 0 });
    expect(scoreOf(advance(match, 40).world, RIGHT)).toBe(1);
  });

  test("an invisible ball", () => {
    const match = matchWith(system('for (const ball of world.query("Ball", "Look")) world.detach(ball, "Look");'));
    expect([match.world.has(BALL, "Look"), scoreOf(score(match, LEFT).world, LEFT)]).toEqual([false, 1]);
  });

  test("a growing ball, which meets the wall sooner", () => {
    const match = matchWith(system('for (const ball of world.query("Ball")) C.Collider.radius[ball] = 60;'));
    aim(match, { x: 0, y: 290 }, { x: 0, y: 600 });
    expect(body(advance(match, 4).world).y).toBeCloseTo(290, 0);
  });

  test("a dash", () => {
    const match = matchWith(`buttons: { dash: "Dash" },
      ${system('C.PaddleControl.speedFactor[paddleOf(LEFT)] = world.held(LEFT, "dash") ? 3 : 1;')}`);
    for (let tick = 0; tick < 10; tick++) match.step(withButtons(push(1), 1), push(1));
    expect(body(match.world, LEFT_PADDLE).y).toBeGreaterThan(2 * body(match.world, RIGHT_PADDLE).y);
  });

  test("a sideways paddle, which returns a ball from where it is", () => {
    const match = matchWith(
      system("C.Rail.sideways[paddleOf(LEFT)] = C.Position.x[paddleOf(LEFT)] < -300 ? 1200 : 0;"),
    );
    aim(advance(match, 40), { x: -250, y: 0 }, { x: -600, y: 0 });
    expect(advance(match, 12).world.components.Velocity.x[BALL]).toBeGreaterThan(0);
  });

  test("a goal that is a target, and a ball that is removed", () => {
    const match = matchWith(
      system(
        'if (world.tick === 370) for (const ball of world.query("Ball")) { awardPoint(world, RIGHT, ball); world.despawn(ball); }',
      ),
    );
    const { world } = advance(match, 20);
    expect([scoreOf(world, RIGHT), world.query("Ball"), world.notes]).toEqual([1, [], []]);
  });
});

describe("buttons", () => {
  const zapper = (name, buttons, seen = []) =>
    defineFeature({
      name,
      buttons,
      systems: [
        {
          name,
          run: (world) =>
            void seen.push(
              [world.pressed(LEFT, "zap"), world.held(LEFT, "zap"), world.held(RIGHT, "zap")].map(Number).join(""),
            ),
        },
      ],
    });

  test("pressed is for one tick, and held for each, also in a replay", async () => {
    const seen = [];
    const match = await createMatch({ mode: "versus", features: [zapper("zapper", { zap: "Zap" }, seen)] });
    match.step(2, { held: { left: ["zap"] } });
    match.step(1, { held: { right: ["zap"] } });
    match.step(1, { held: { left: ["zap"] } });
    expect(seen.splice(0)).toEqual(["110", "010", "001", "110"]);
    await match.seek(0);
    await match.seek(4);
    expect(seen).toEqual(["110", "010", "001", "110"]);
    expect(() => match.step(1, { held: { left: ["zip"] } })).toThrow('"zip"');
  });

  test("a fourth is refused by name", async () => {
    const features = [zapper("one", { zap: "Zap", jump: "Jump" }), zapper("two", { duck: "Duck", roll: "Roll" })];
    await expect(createMatch({ features })).rejects.toThrow(/3 buttons.*roll/s);
  });

  test("the package checks a feature as the page does", async () => {
    await expect(createMatch({ features: [defineFeature({ name: "odd", sistems: [] })] })).rejects.toThrow(
      "sistems is no part of a feature",
    );
    const match = await createMatch({ features: [defineFeature({ name: "odd", winner: () => "left" })] });
    expect(() => match.step(400)).toThrow("winner must return LEFT, RIGHT or NOBODY");
  });
});

test.each(MINIGAMES)("$name ends against a player who stands still, and its replay reaches the same hash", (game) => {
  const match = Match.start(setupOf(newGame({ minigame: game.name }), { against: "hard" }), 1);
  const pressed = new Set();
  while (!match.isOver && match.world.tick < 60_000) {
    match.step(STILL);
    pressed.add(match.world.components.PaddleControl.held[LEFT_PADDLE + 1]);
  }
  expect([match.isOver, pressed.has(1)]).toEqual([true, game.buttons !== undefined]);
  expect(hashWorld(finish(openReplay(exportReplay(match))).world)).toBe(hashWorld(match.world));
});

test("a minigame's systems are only in its own matches", async () => {
  const namesIn = async (options) => (await createMatch(options)).systems().map(({ name }) => name);
  const [plain, lasers] = [await namesIn({ mode: "arcade" }), await namesIn({ minigame: "lasers" })];
  expect(
    MINIGAMES.filter(({ name }) => [...plain, ...lasers].some((system) => system.startsWith(name))).map(
      ({ name }) => name,
    ),
  ).toEqual(["lasers"]);
  await expect(createMatch({ minigame: "breakout", court: "portals" })).rejects.toThrow("no room");
});

test("the committed link and file of version 2 open a minigame on their court", async () => {
  const court = await openFragment(JSON.parse(readFileSync("fixtures/court-link-v2.json", "utf8")).link);
  expect(openGameFile(readFileSync("fixtures/court-v2.json", "utf8"))).toEqual(court);
  const { world } = Match.start(setupOf(court.game, court.suggested), 1);
  expect([court.game.title, world.assembly.minigame.title, world.query("Kick").length]).toEqual([
    "कोर्ट 🏓",
    "Smash",
    4,
  ]);
});

test.each([
  ["smash", 7, 6, [true, false]],
  ["smash", 6, 6, [false, false]],
  ["smash", 12, 12, [true, true]],
  ["blitz", 9, 0, [false, false]],
  ["lasers", 6, 2, [true, false]],
])("in %s at %d – %d, match point is %j", (minigame, left, right, answers) => {
  const { world } = advance(Match.start(setupOf(newGame({ minigame }), { against: "friend" }), 1), 361);
  world.components.Score.points.set([left, right], LEFT_PADDLE);
  const hash = hashWorld(world);
  expect([[LEFT, RIGHT].map((side) => isMatchPoint(world, side)), hashWorld(world)]).toEqual([answers, hash]);
});

test("a ball that a wall sends back is a new shot each time, so in Squash the better AI does better", () => {
  const [easy, expert] = ["easy", "expert"].map((standIn) => {
    const setup = setupOf(newGame({ minigame: "squash" }), { against: "normal", standIn });
    return [1, 2, 3].reduce((sum, seed) => sum + scoreOf(advance(Match.start(setup, seed), 60_000).world, LEFT), 0);
  });
  expect(expert).toBeGreaterThan(1.3 * easy);
});

test("a value in the HUD is cut between whole characters", () => {
  const family = "👨‍👩‍👧";
  const match = matchWith(`hud: () => ({ Team: "${family}".repeat(25) })`);
  expect(valuesOf(match.world, match.world.assembly.features)).toEqual({ Team: family.repeat(20) });
});

test("code that is nested too deeply says so", () => {
  expect(() => matchWith(`x: ${"[".repeat(9000)}${"]".repeat(9000)}`)).toThrow("nested too deeply");
});

test("a paddle that a system steers is drawn where it is, and not at the pointer", () => {
  const steered =
    'systems: [{ name: "mine", after: "input", run(world) { world.components.PaddleControl.command[2] = 0; } }]';
  const isAhead = (parts) => {
    const { world } = advance(matchWith(parts, { right: "easy" }), 100, goTo(100));
    return new LocalPaddles().place(world, [LEFT], () => goTo(200), 0.5).has(LEFT_PADDLE);
  };
  expect([isAhead(""), isAhead(steered)]).toEqual([true, false]);
});

test("however long the recording is, history keeps its snapshots", () => {
  const match = matchWith("");
  Object.defineProperty(match.recording, "bytes", { value: 50_000_000 });
  expect(advance(match, 1200).keyframes.atOrBefore(1500).tick).toBe(1440);
});
