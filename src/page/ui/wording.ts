import { SIDE_NAMES, TICKS_PER_SECOND } from "../../sim/court";
import type { Frame } from "../frame";
import { capitalised } from "./dom";

/** "You" and "AI" or "Opponent" for a lone player; otherwise by where the side is on the screen. */
export function nameOfSide({ localSides, scene }: Frame, side: number): string {
  if (localSides.length === 1) return side === localSides[0] ? "You" : scene === "online" ? "Opponent" : "AI";
  return document.body.dataset.turn === "1" ? ["Bottom", "Top"][side] : capitalised(SIDE_NAMES[side]);
}

export function verdict(frame: Frame, winner: number): string {
  const name = nameOfSide(frame, winner);
  return name === "You" ? "You win" : `${name} wins`;
}

export function clockTime(ticks: number): string {
  const seconds = Math.floor(ticks / TICKS_PER_SECOND);
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
}
