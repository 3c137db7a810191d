import type { Match } from "../../match/match";
import { describeSeats } from "../../match/seats";
import { titleOf } from "../../match/setup/game";
import { titleOfMatch } from "../../match/setup/setup";
import { LEFT, RIGHT, SIDE_NAMES } from "../../sim/court";
import { isPlayed } from "../../sim/state";
import type { Frame } from "../frame";
import { IS_WEBSITE } from "../storage/prefix";
import type { SavedMatch } from "../storage/saved-matches";

/** "You" and "AI" or "Opponent" for a lone player; otherwise by where the side is on the screen. */
export function nameOfSide({ localSides, view, world }: Frame, side: number): string {
  if (!isPlayed(world, RIGHT)) return "Score";
  if (localSides.length === 1) return side === localSides[0] ? "You" : view.opponentName;
  return capitalised(placeOf(side));
}

/** Where a side is on the screen. A turned court has its player at the bottom. */
export function placeOf(side: number): string {
  const { turn = "0" } = document.body.dataset;
  return turn === "0" ? SIDE_NAMES[side] : (side === LEFT) === (turn === "1") ? "bottom" : "top";
}

export function verdict(frame: Frame, winner: number): string {
  if (!isPlayed(frame.world, RIGHT)) return winner === LEFT ? "Cleared" : "Game over";
  const name = nameOfSide(frame, winner);
  return name === "You" ? "You win" : `${name} wins`;
}

/** Such as "Lasers, against Hard". */
export function describeMatch(match: Match, { view }: Frame): string {
  const { setup } = match.world.assembly;
  const title = setup.rules.stage ? titleOfMatch(setup) : titleOf(setup.game);
  return [title, describeSeats(match, view.opponentName)].filter(Boolean).join(", ");
}

export function describeSaved({ title, score, opponent, hasCode }: SavedMatch): string {
  const parts = [capitalised(title), score.join(" – "), opponent, hasCode && !IS_WEBSITE && "runs loaded code"];
  return parts.filter(Boolean).join(", ");
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
