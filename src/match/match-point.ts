import { RIGHT, SIDES, TICKS_PER_SECOND } from "../sim/court";
import { isPlayed, paddleOf, phaseOf, scoreOf } from "../sim/state";
import type { MatchWorld } from "./assembly/assembly";
import { worldWithBodies } from "./start";

/** A feature's win rule is asked on a copy, at each change of score and once a second. */
const asked = new WeakMap<MatchWorld, { copy: MatchWorld; moment: string; answers: boolean[] }>();

/** Whether one more point would win the match for this side. */
export function isMatchPoint(world: MatchWorld, side: number): boolean {
  const { assembly, seed, tick, rules } = world;
  if (assembly.winnerHooks.length === 0) return scoreOf(world, side) === rules.winningScore - 1;
  if (!isPlayed(world, RIGHT) || phaseOf(world) !== "playing") return false;
  const moment = [Math.floor(tick / TICKS_PER_SECOND), ...SIDES.map((each) => scoreOf(world, each))].join();
  const last = asked.get(world);
  if (last?.moment === moment && last.copy.assembly === assembly) return last.answers[side];
  const copy = last?.copy ?? worldWithBodies(assembly, seed);
  const now = world.save();
  const answers = SIDES.map((each) => {
    copy.restore(now);
    copy.components.Score.points[paddleOf(each)]++;
    return assembly.winnerHooks.some((ask) => ask(copy) === each);
  });
  asked.set(world, { copy, moment, answers });
  return answers[side];
}
