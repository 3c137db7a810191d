import { LEFT, RIGHT, SIDE_NAMES } from "../../sim/court";
import { isPlayed } from "../../sim/state";
import type { Frame } from "../frame";
import { capitalised } from "./dom";

/** "You" and "AI" or "Opponent" for a lone player; otherwise by where the side is on the screen. */
export function nameOfSide({ localSides, scene, world }: Frame, side: number): string {
  if (!isPlayed(world, RIGHT)) return "Score";
  if (localSides.length === 1) return side === localSides[0] ? "You" : scene === "online" ? "Opponent" : "AI";
  return document.body.dataset.turn === "1" ? ["Bottom", "Top"][side] : capitalised(SIDE_NAMES[side]);
}

export function verdict(frame: Frame, winner: number): string {
  if (!isPlayed(frame.world, RIGHT)) return winner === LEFT ? "Cleared" : "Game over";
  const name = nameOfSide(frame, winner);
  return name === "You" ? "You win" : `${name} wins`;
}
