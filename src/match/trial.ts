import { type Game, TWO_AIS } from "../catalog/games";
import type { Pen } from "../kit/presentation";
import { TICKS_PER_SECOND } from "../sim/court";
import type { MatchWorld } from "./assembly/assembly";
import { hudOf } from "./assembly/hooks";
import { Match } from "./match";
import { throwFaults } from "./notes";
import { setupOf } from "./setup/setup";
import type { Work } from "./work";

const TRIAL_TICKS = 10 * TICKS_PER_SECOND;
/** Where there is no screen, the drawings and the HUD are tried this often. */
export const TICKS_PER_BLANK_FRAME = 12;

/** Two AIs play the game, so that a plain fault is found before it is sent or published. Throws the first. */
export function* tryGame(game: Game): Work<void> {
  const match = Match.start(setupOf(game, TWO_AIS), 0);
  const { world } = match;
  while (world.tick < TRIAL_TICKS && !match.isOver) {
    match.step();
    if (world.tick % TICKS_PER_BLANK_FRAME === 1 || match.isOver) drawBlank(world);
    throwFaults(world, () => {});
    yield world.tick / TRIAL_TICKS;
  }
}

const ignore = (): void => {};
const BLANK_PEN: Pen = {
  ...{ x: 0, y: 0, seconds: 0, recoil: 0, isCrowded: false, right: { x: 1, y: 0 } },
  ...{ box: ignore, disc: ignore, line: ignore, icon: ignore, text: ignore, hollow: ignore, trail: ignore },
};

/** Runs what a page would run for a frame, so that a fault in a drawing or the HUD is found too. */
export function drawBlank(world: MatchWorld): void {
  hudOf(world);
  for (const { query, drawAll } of world.assembly.drawings)
    drawAll?.(() => BLANK_PEN, world as never, world.query(...query));
}
