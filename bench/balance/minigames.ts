import { newGame } from "../../src/catalog/games";
import { MINIGAMES, type MinigameFeature } from "../../src/catalog/minigames/index";
import { assemble } from "../../src/match/assembly/assembly";
import { setupOf } from "../../src/match/setup/setup";
import { startWorld } from "../../src/match/start";
import { COUNTDOWN_TICKS, LEFT, RIGHT, TICKS_PER_SECOND } from "../../src/sim/court";
import { DIFFICULTIES, type Difficulty } from "../../src/sim/rules";
import { runTick } from "../../src/sim/schedule";
import { phaseOf, scoreOf } from "../../src/sim/state";
import type { World } from "../../src/sim/world";
import { median } from "../figure";
import { BUTTON_HABITS, withHabit } from "../scripted-buttons";
import { SEEDS as ALL_SEEDS, hasWon, mean, minutesOf, PLAYERS, type Player, percent, table } from "./play";

/** There are many matches to each seed. */
const SEEDS = ALL_SEEDS.slice(0, 30);
const MINUTE = 60 * TICKS_PER_SECOND;
/** A match that gets this far counts as endless. */
const MAX_TICKS = 30 * MINUTE;
const NEWCOMERS = ["mouse, newcomer", "keys, newcomer"];

interface Outcome {
  readonly world: World;
  readonly scoredEarly: boolean;
}

export function balanceMinigames(): void {
  const early = table("Minigame", ...NEWCOMERS.map((name) => `Scores in the first minute: ${name}`), "Longest match");
  for (const game of MINIGAMES) {
    const shares = NEWCOMERS.map((name) => percent(playAll(game, "easy", name).map((each) => each.scoredEarly)));
    early(game.minigame.title, ...shares, longestMatch(game));
  }

  const forTwo = table("Minigame", "Scripted player", ...DIFFICULTIES.map((name) => `Wins against ${name}`), "Length");
  for (const game of MINIGAMES.filter(({ minigame }) => minigame.players === 2)) {
    for (const name of ["mouse, newcomer", "mouse, practised", "predicts, strong"]) {
      const worlds = DIFFICULTIES.map((ai) => playAll(game, ai, name).map(({ world }) => world));
      const length = `${median(worlds.flat().map(minutesOf)).toFixed(1)} min`;
      forTwo(game.minigame.title, name, ...worlds.map((each) => percent(each.map(hasWon))), length);
    }
  }

  const buttons = table("Minigame", "Scripted player", "Points won with the button", "Ignoring it");
  for (const game of MINIGAMES.filter(({ name }) => name in BUTTON_HABITS)) {
    for (const [name, ai] of [
      ["mouse, newcomer", "easy"],
      ["mouse, practised", "normal"],
    ] as const) {
      const shares = [true, false].map((usesButton) => shareOfPoints(playAll(game, ai, name, usesButton)));
      buttons(game.minigame.title, `${name}, against ${ai}`, ...shares);
    }
  }

  const alone = table("Minigame", "Scripted player", "Score", "Finishes it", "Length");
  for (const game of MINIGAMES.filter(({ minigame }) => minigame.players === 1)) {
    for (const name of ["mouse, newcomer", "mouse, practised", "predicts, strong"]) {
      const worlds = playAll(game, "normal", name).map(({ world }) => world);
      const score = median(worlds.map((world) => scoreOf(world, LEFT)));
      const length = `${median(worlds.map(minutesOf)).toFixed(1)} min`;
      alone(game.minigame.title, name, score, percent(worlds.map(hasWon)), length);
    }
  }
}

function playAll(game: MinigameFeature, ai: Difficulty, name: string, usesButton = true): Outcome[] {
  const habit = usesButton && BUTTON_HABITS[game.name];
  const player: Player = (side) => (habit ? withHabit(PLAYERS[name](side), habit, side) : PLAYERS[name](side));
  return SEEDS.map((seed) => play(game, ai, seed, player));
}

/** With no player, two AIs of that difficulty play. */
function play(game: MinigameFeature, ai: Difficulty, seed: number, player?: Player): Outcome {
  const setup = setupOf(newGame({ minigame: game.name }), { against: ai, ...(!player && { standIn: ai }) });
  const world = startWorld(assemble(setup), seed);
  const script = player?.(LEFT);
  let scoredEarly = false;
  while (phaseOf(world) !== "over" && world.tick < MAX_TICKS) {
    if (script) world.commands[LEFT] = script(world);
    runTick(world);
    scoredEarly ||= world.tick < COUNTDOWN_TICKS + MINUTE && scoreOf(world, LEFT) > 0;
  }
  return { world, scoredEarly };
}

/** Of two expert AIs, a strong scripted player against one, and a player who never moves. */
function longestMatch(game: MinigameFeature): string {
  const players = [undefined, PLAYERS["predicts, strong"], () => (): number => 0];
  const worlds = players.flatMap((player) =>
    SEEDS.slice(0, 10).map((seed) => play(game, "expert", seed, player).world),
  );
  if (worlds.some((world) => phaseOf(world) !== "over")) return "**endless**";
  return `${Math.max(...worlds.map(minutesOf)).toFixed(1)} min`;
}

function shareOfPoints(outcomes: Outcome[]): string {
  const [won, lost] = [LEFT, RIGHT].map((side) => mean(outcomes.map(({ world }) => scoreOf(world, side))));
  return `${Math.round((100 * won) / (won + lost))}%`;
}
