import { dequal } from "dequal/lite";
import type { Feature } from "../../kit/feature";
import type { Rules } from "../../sim/rules";
import { type Setup, setupOf } from "./setup";
import { setupOfStage } from "./stage-setup";

/** The rules that this code would give a new match of the same game, from the rating that this one began with. */
export function usualRulesFor({ game, opponent, rules }: Setup, known: readonly Feature[]): Rules {
  const { stage, auto, autoSkill } = rules;
  const rating = autoSkill
    ? { value: autoSkill.rating, shots: autoSkill.points }
    : auto && { value: auto.value, shots: auto.shots, slack: auto.slack };
  // As a file would give them back, with no key that is undefined.
  return JSON.parse(JSON.stringify((stage ? setupOfStage(stage) : setupOf(game, opponent, rating, known)).rules));
}

/** A three-way merge: the value that a match has, unless the code has changed the usual one. */
export function mergeRules<Value>(was: Value, is: Value, played: Value): Value {
  if (dequal(was, is)) return played;
  if (![was, is, played].every((each) => each?.constructor === Object)) return is;
  const [old, fresh, now] = [was, is, played] as Record<string, unknown>[];
  const keys = Object.keys({ ...now, ...fresh });
  return Object.fromEntries(keys.map((key) => [key, mergeRules(old[key], fresh[key], now[key])])) as Value;
}
