import { mapValues } from "../../src/ecs/world";
import { assemble } from "../../src/match/assembly/assembly";
import { startWorld } from "../../src/match/start";
import { LEFT, type Side, TICKS_PER_SECOND } from "../../src/sim/court";
import type { Rules } from "../../src/sim/rules";
import { runTick } from "../../src/sim/schedule";
import { matchState, phaseOf } from "../../src/sim/state";
import type { World } from "../../src/sim/world";
import { setupWithRules } from "../../test/support/setups";
import { SCRIPTED_FOLLOWERS, scriptedFollower } from "../scripted-follower";
import { SCRIPTED_PLAYERS, type Script, scriptedPlayer } from "../scripted-player";

export const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 200) }, (_, index) => index + 1);

export type Player = (side: Side) => Script;

/** Both families: those who follow the ball, and those who predict it. */
export const PLAYERS: Record<string, Player> = {
  ...mapValues(SCRIPTED_FOLLOWERS, (habits) => (side: Side) => scriptedFollower(habits, side)),
  ...Object.fromEntries(
    Object.entries(SCRIPTED_PLAYERS).map(([name, limits]) => [
      `predicts, ${name}`,
      (side: Side) => scriptedPlayer(limits, side),
    ]),
  ),
};

/** Plays a match to its end, with the player on the left. */
export function play(rules: Rules, seed: number, player: Player, afterTick?: (world: World) => void): World {
  const world = startWorld(assemble(setupWithRules(rules)), seed);
  const script = player(LEFT);
  while (phaseOf(world) !== "over") {
    world.commands[LEFT] = script(world);
    runTick(world);
    afterTick?.(world);
  }
  return world;
}

export const hasWon = (world: World): boolean => matchState(world, "winner") === LEFT;
export const minutesOf = (world: World): number => world.tick / TICKS_PER_SECOND / 60;
export const mean = (values: number[]): number => values.reduce((sum, each) => sum + each, 0) / values.length;
export const percent = (facts: boolean[]): string => `${Math.round(100 * mean(facts.map(Number)))}%`;

/** Prints the heading of a table, and returns a way to print its rows. */
export function table(...headings: string[]): (...cells: (string | number)[]) => void {
  const row = (...cells: (string | number)[]): void => console.log(`| ${cells.join(" | ")} |`);
  console.log();
  row(...headings);
  row(...headings.map(() => "---"));
  return row;
}
