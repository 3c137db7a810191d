import type { Skill } from "../sim/rules";

/** An AI of any strength between the fixed difficulties, and beyond them, from one number. */

/** The top of Auto's ladder. @internal */
export const MAX_RATING = 3000;

/** The rungs are evenly spaced, from a rating of 0 to the highest. @internal */
export function rungAt<Rung extends Skill>(ladder: readonly Rung[], rating: number): Rung {
  const height = (rating / MAX_RATING) * (ladder.length - 1);
  const index = Math.min(Math.floor(height), ladder.length - 2);
  const rung = { ...ladder[index] };
  for (const key in rung) {
    const [below, above] = [ladder[index][key], ladder[index + 1][key]] as number[];
    Object.assign(rung, { [key]: below + (above - below) * (height - index) });
  }
  return { ...rung, reactionTicks: Math.round(rung.reactionTicks) };
}
