import { LEFT, TICKS_PER_SECOND } from "../src/sim/court";
import { DIFFICULTIES, MODES, type Options, rulesFor } from "../src/sim/rules";
import { runTick } from "../src/sim/schedule";
import { createGame } from "../src/sim/spawn";
import { matchOf, phaseOf, scoreOf } from "../src/sim/world";
import { type Limits, SCRIPTED_PLAYERS, scriptedPlayer } from "./scripted-player";

/** Plays each scripted player against the AI, and prints the tables in docs/playing.md. */

const MATCHES = 200;

interface Outcome {
  won: boolean;
  minutes: number;
  score: number;
  level: number;
}

function play(options: Options, limits: Limits, seed: number): Outcome {
  const world = createGame(rulesFor(options), seed);
  const player = scriptedPlayer(limits, LEFT);
  while (phaseOf(world) !== "over") {
    world.commands[LEFT] = player(world);
    runTick(world);
  }
  const { winner, level } = world.components.MatchState;
  return {
    won: winner[matchOf(world)] === LEFT,
    minutes: world.tick / TICKS_PER_SECOND / 60,
    score: scoreOf(world, LEFT),
    level: level[matchOf(world)],
  };
}

function summarise(options: Options, limits: Limits): string {
  const outcomes = Array.from({ length: MATCHES }, (_, seed) => play(options, limits, seed + 1));
  const median = (key: "minutes" | "score" | "level"): number =>
    outcomes.map((outcome) => outcome[key]).sort((a, b) => a - b)[MATCHES / 2];
  const wins = Math.round((100 * outcomes.filter(({ won }) => won).length) / MATCHES);
  const reached = options.levels ? `, ${median("score")} points, level ${median("level")}` : "";
  return `${wins}%, ${median("minutes").toFixed(1)} min${reached}`;
}

const games = [...DIFFICULTIES.map((right) => ({ ...MODES.classic, right })), MODES.levels];
console.log(`Wins and medians over seeds 1 to ${MATCHES}\n`);
console.log(`| Scripted player | ${DIFFICULTIES.map((name) => `Classic, ${name}`).join(" | ")} | Levels |`);
console.log(`|${"---|".repeat(games.length + 1)}`);
for (const [name, limits] of Object.entries(SCRIPTED_PLAYERS)) {
  console.log(
    `| ${name}, ${limits.reactionMs} ms | ${games.map((options) => summarise(options, limits)).join(" | ")} |`,
  );
}
