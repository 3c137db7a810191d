import { COURT_NAMES } from "../../src/courts/index";
import { PATIENCE_TICKS } from "../../src/features/hurry";
import { curvedInterceptY } from "../../src/features/spin";
import { MODES, rulesFor } from "../../src/match/rules";
import { STILL } from "../../src/sim/command";
import { LEFT, RIGHT, SIDES, TICKS_PER_SECOND } from "../../src/sim/court";
import { interceptY } from "../../src/sim/physics/prediction";
import { BOUNCES } from "../../src/sim/rules";
import { paddleOf, scoreOf } from "../../src/sim/state";
import type { World } from "../../src/sim/world";
import { HOSTS, type Host } from "../../src/tour/opponents";
import { rulesForStage, STAGES, starsFor } from "../../src/tour/stages";
import { median } from "../figure";
import { hasWon, mean, minutesOf, PLAYERS, type Player, percent, play, SEEDS, table } from "./play";

const SHOWN = [
  "mouse, newcomer",
  "keys, newcomer",
  "mouse, practised",
  "keys, sharp",
  "predicts, middle",
  "mouse, sharp",
  "predicts, strong",
];
const standingStill: Player = () => () => STILL;

export function balanceTour(): void {
  const row = table("Stage", ...SHOWN, "Standing still", "Stars earned");
  for (const [index, { name }] of STAGES.entries()) {
    const rules = rulesForStage(index + 1);
    const stars = new Set<number>();
    const cells = SHOWN.map((player) => {
      const worlds = SEEDS.map((seed) => play(rules, seed, PLAYERS[player]));
      for (const world of worlds) stars.add(starsFor(world));
      return `${percent(worlds.map(hasWon))}, ${median(worlds.map(minutesOf)).toFixed(1)}`;
    });
    const idleWins = SEEDS.filter((seed) => hasWon(play(rules, seed, standingStill))).length;
    row(
      `${index + 1} ${name}`,
      ...cells,
      `${idleWins} of ${SEEDS.length}`,
      [1, 2, 3].filter((count) => stars.has(count)).join(" "),
    );
  }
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
  for (const host of Object.values<Host>(HOSTS)) {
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
