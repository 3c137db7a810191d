import { NEWCOMER } from "../../src/catalog/auto";
import { COURT_NAMES } from "../../src/catalog/courts/index";
import { MODES, rulesFor } from "../../src/catalog/modes";
import { fittedRules, type Standing, standingAfter } from "../../src/catalog/tour/fit";
import type { TourOpponent } from "../../src/catalog/tour/opponents";
import { TOUR_OPPONENTS } from "../../src/catalog/tour/opponents";
import { rulesForStage, STAGES } from "../../src/catalog/tour/stages";
import { mapValues } from "../../src/ecs/world";
import { PATIENCE_TICKS } from "../../src/features/hurry";
import { curvedInterceptY } from "../../src/features/spin";
import { STILL } from "../../src/sim/command";
import { LEFT, opponentOf, RIGHT, SIDES, TICKS_PER_SECOND } from "../../src/sim/court";
import { interceptY } from "../../src/sim/physics/prediction";
import { BOUNCES, type Rules } from "../../src/sim/rules";
import { paddleOf, scoreOf } from "../../src/sim/state";
import type { World } from "../../src/sim/world";
import { median } from "../figure";
import { hasWon, mean, minutesOf, PLAYERS, type Player, percent, play, SEEDS, table } from "./play";

const standingStill: Player = () => () => STILL;
/** So that a table of a broken Tour still ends. */
const MAX_TRIES = 30;

interface Try {
  readonly stage: number;
  readonly before: Standing;
  readonly after: Standing;
  readonly minutes: number;
  /** For each point: who won it, and whether the loser's own shot came back. */
  readonly points: { side: number; isOwn: boolean }[];
}

function tryStage(stage: number, rules: Rules, seed: number, player: Player, before: Standing): Try {
  const returner = new Map<number, number>();
  const points: Try["points"] = [];
  const world = play(rules, seed, player, ({ events }) => {
    for (const { type, entity, side } of events) {
      if (type === "goal") points.push({ side, isOwn: returner.get(entity) === opponentOf(side) });
      if (type === "paddleHit") returner.set(entity, side);
      if (type === "goal") returner.delete(entity);
    }
  });
  return { stage, before, after: standingAfter(world, before), minutes: minutesOf(world), points };
}

/** A new visitor's way through the Tour on Auto. */
export function career(player: Player, seed: number): Try[] {
  const tries: Try[] = [];
  let standing = { ...NEWCOMER, losses: 0 };
  for (let stage = 1; stage <= STAGES.length && standing.losses < MAX_TRIES; stage += Number(standing.losses === 0)) {
    tries.push(tryStage(stage, fittedRules(stage, standing), 1000 * seed + tries.length, player, standing));
    standing = tries[tries.length - 1].after;
  }
  return tries;
}

function ownShots(tries: Try[], winner: number): string {
  const facts = tries.flatMap(({ points }) => points.filter(({ side }) => side === winner).map(({ isOwn }) => isOwn));
  return `${percent(facts)} of ${facts.length}`;
}

export function balanceTour(): void {
  const firstTries = (tries: Try[], chapter: number): string =>
    percent(
      tries
        .filter(({ stage, before }) => before.losses === 0 && Math.ceil(stage / 3) === chapter)
        .map(({ after }) => after.losses === 0),
    );
  const row = table(
    "Scripted player",
    "Tries for 15 stages",
    "No stage over 5 tries",
    "First tries won, chapter 1",
    "Chapter 5",
    "Minutes",
  );
  const careers = mapValues(PLAYERS, (player) => SEEDS.map((seed) => career(player, seed)));
  for (const [name, all] of Object.entries({ ...careers, All: Object.values(careers).flat() })) {
    const isSmooth = all.map((tries) => tries.every(({ after }) => after.losses < 5));
    const minutes = median(all.map((tries) => tries.reduce((sum, each) => sum + each.minutes, 0)));
    row(
      name,
      median(all.map(({ length }) => length)),
      percent(isSmooth),
      firstTries(all.flat(), 1),
      firstTries(all.flat(), 5),
      minutes.toFixed(0),
    );
  }
  const own = table(
    "Stage",
    "Points won from the opponent's own shot",
    "With the fixed tuning",
    "Points lost to one's own shot",
  );
  for (const stage of [5, 11, 12, 14]) {
    const tries = careers["mouse, practised"].flat().filter((each) => each.stage === stage);
    const fixed = SEEDS.map((seed) =>
      tryStage(stage, rulesForStage(stage), seed, PLAYERS["mouse, practised"], tries[0].before),
    );
    own(`${stage} ${STAGES[stage - 1].name}`, ownShots(tries, LEFT), ownShots(fixed, LEFT), ownShots(tries, RIGHT));
  }
  const easiest = [0, 500].flatMap((value) =>
    STAGES.map((_, at) => fittedRules(at + 1, { value, shots: 0, losses: 6 })),
  );
  const idle = [...easiest, ...STAGES.map((_, at) => rulesForStage(at + 1))].flatMap((rules) =>
    SEEDS.map((seed) => hasWon(play(rules, seed, standingStill))),
  );
  console.log(`\nStanding still won ${idle.filter(Boolean).length} of ${idle.length} matches.`);
}

/** Each in its first stage, with the pieces taken away, spin on, and the same serve, so that only the opponent differs. */
export function balanceOpponents(): void {
  const row = table(
    "Opponent",
    "Speed of its returns",
    "Their spin",
    "Their distance from the middle on arrival",
    "Its travel for each",
  );
  for (const host of Object.values<TourOpponent>(TOUR_OPPONENTS)) {
    const first = rulesForStage(STAGES.findIndex((stage) => stage.host === host) + 1);
    const [speeds, spins, arrivals]: number[][] = [[], [], []];
    let travel = 0;
    const watch = (world: World): void => {
      const { Position, Previous, Spin, Velocity } = world.components;
      const paddle = paddleOf(RIGHT);
      travel += Math.abs(Position.y[paddle] - Previous.y[paddle]);
      for (const { type, side, entity: ball } of world.events) {
        if (type !== "paddleHit" || side !== RIGHT) continue;
        speeds.push(Math.hypot(Velocity.x[ball], Velocity.y[ball]));
        spins.push(Math.abs(Spin.rate[ball]));
        arrivals.push(
          Math.abs(curvedInterceptY(world, ball, paddleOf(LEFT), 1) ?? interceptY(world, ball, paddleOf(LEFT))),
        );
      }
    };
    for (const seed of SEEDS)
      play({ ...first, pieces: undefined, spin: true, serveSpeed: 450 }, seed, PLAYERS["predicts, middle"], watch);
    row(
      host.name,
      mean(speeds).toFixed(0),
      mean(spins).toFixed(2),
      mean(arrivals).toFixed(0),
      (travel / speeds.length).toFixed(0),
    );
  }
}

/** Two equal AIs, with each bounce, and with spin and power-ups on and off. */
export function balanceCourts(): void {
  const row = table(
    "Court",
    "The left side's share of points",
    "Longest away from the paddles",
    "Flights that were hurried",
  );
  for (const court of COURT_NAMES) {
    let [longest, flights, hurried] = [0, 0, 0];
    const watch = (world: World): void => {
      const { Hurry } = world.components;
      for (const ball of world.query("Hurry")) {
        longest = Math.max(longest, Hurry.ticksAway[ball]);
        flights += Number(Hurry.ticksAway[ball] === 1);
        hurried += Number(Hurry.ticksAway[ball] === PATIENCE_TICKS + 1);
      }
    };
    const worlds = SEEDS.map((seed) => {
      const options = {
        ...MODES.watch,
        court,
        bounce: BOUNCES[seed & 1],
        spin: (seed & 2) > 0,
        powerUps: (seed & 4) > 0,
      };
      return play(rulesFor(options), seed, standingStill, watch);
    });
    const [left, right] = SIDES.map((side) => mean(worlds.map((world) => scoreOf(world, side))));
    row(
      court,
      `${((100 * left) / (left + right)).toFixed(1)}%`,
      `${(longest / TICKS_PER_SECOND).toFixed(1)} s`,
      `${((100 * hurried) / flights).toFixed(0)}%`,
    );
  }
}
