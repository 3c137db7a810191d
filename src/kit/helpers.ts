import { clamp, TICKS_PER_SECOND } from "../sim/court";
import { SKILLS } from "../sim/rules";
import { paddleOf, type WorldReader } from "../sim/state";

/** How good the AI on this side is: 0 on Easy, and 1 on Expert. */
export function skillOf(world: WorldReader, side: number): number {
  const [slowest, quickest] = [SKILLS.easy.reactionTicks, SKILLS.expert.reactionTicks];
  return clamp((slowest - world.components.AIControl.reactionTicks[paddleOf(side)]) / (slowest - quickest), 0, 1);
}

/** Ticks as minutes and whole seconds, such as "1:07". */
export function clockTime(ticks: number): string {
  const seconds = Math.floor(Math.max(ticks, 0) / TICKS_PER_SECOND);
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
}
