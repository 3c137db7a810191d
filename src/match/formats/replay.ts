import { parse } from "valibot";
import type { Feature } from "../../kit/feature";
import { COMPONENTS } from "../../sim/components";
import { TICKS_PER_SECOND } from "../../sim/court";
import { MAX_SPAWNED } from "../../sim/ids";
import { placeOf } from "../../sim/order";
import { maxBallsIn, type Rules } from "../../sim/rules";
import { coverageOf } from "../hash";
import type { Match } from "../match";
import type { TimedAction } from "../recording/recording";
import { REPLAY_FILE, REPLAY_FORMAT, REPLAY_VERSION, type ReplayFile } from "./replay-schema";

export const MAX_REPLAY_BYTES = 16 * 2 ** 20;
const MAX_HOURS = 6;
/** Opening a replay plays it through; this keeps that under a minute. */
const MAX_BALL_TICKS = 500_000_000;
const MAX_ACTIONS = 50_000;

/** The file's text for all that has been recorded. Throws if no one could open it again. `refer` gives what stands for each source that was run. */
export function exportReplay(match: Match, refer?: (source: string) => string): string {
  const { recording } = match;
  const { assembly, seed, length, hashes } = recording;
  const { rules } = assembly;
  if (recording.origin)
    throw new Error(
      "The code changed during this match, or it began from a moment, so no replay of it could be opened.",
    );
  // A tick that is only half stepped through is not in the recording yet.
  const actions = recording.actions.filter(({ tick, after }) => tick < length || after === undefined);
  checkLimits(assembly.features, rules, length, actions);
  const [, left, right] = recording.textBetween(0, length);
  const file: ReplayFile = {
    format: REPLAY_FORMAT,
    version: REPLAY_VERSION,
    seed,
    ticks: length,
    ...assembly.setup,
    kit: assembly.kit,
    systems: assembly.schedule.map(placeOf),
    // A source's components are covered without being listed, since the file holds its code.
    hashed: coverageOf(Object.assign({}, COMPONENTS, ...assembly.builtIn.map(({ components }) => components))),
    commands: { left, right },
    actions: refer
      ? actions.map((each) => (each.type === "load" ? { ...each, text: refer(each.text) } : each))
      : actions,
    hashes,
    endHash: match.endHash(),
  };
  // The schema puts the keys in its own order, so the same match is always the same text.
  const text = JSON.stringify(parse(REPLAY_FILE, file));
  const texts = [text, ...actions.flatMap((each) => (refer && each.type === "load" ? JSON.stringify(each.text) : []))];
  if (
    texts.reduce((sum, each) => sum + each.length, 0) > MAX_REPLAY_BYTES / 3 &&
    new Blob(texts).size > MAX_REPLAY_BYTES
  )
    throw new Error(
      `This match has run too much code: a replay is at most ${MAX_REPLAY_BYTES / 2 ** 20} MB, and holds each version that was run.`,
    );
  return text;
}

/** Whether a replay needs the sandbox. It is asked before the text is parsed, since that takes a while. */
export function hasCode(replay: string): boolean {
  return /"type"\s*:\s*"load"|"(code|loaded)"\s*:\s*\[\s*"/.test(replay);
}

export function checkLimits(
  features: readonly Feature[],
  rules: Rules,
  ticks: number,
  actions: readonly TimedAction[],
): void {
  if (ticks > MAX_HOURS * 3600 * TICKS_PER_SECOND)
    throw new Error(`This match is too long: a replay is at most ${MAX_HOURS} hours.`);
  if (workOf(features, rules, ticks, actions) > MAX_BALL_TICKS) {
    throw new Error(
      `This match is too heavy: in a replay, ticks × balls × (1 + added solids, fields and portals) is at most ${MAX_BALL_TICKS / 1e6} million.`,
    );
  }
  if (actions.length > MAX_ACTIONS)
    throw new Error(`This match has too many edits: a replay holds at most ${MAX_ACTIONS}.`);
}

/** At most: each ball is tested against the walls and paddles, and against all else that has a Solid or a radius. */
function workOf(features: readonly Feature[], rules: Rules, ticks: number, actions: readonly TimedAction[]): number {
  const most = MAX_SPAWNED + (rules.pieces?.length ?? 0);
  let [balls, obstacles] = [0, 0];
  const add = (names: string[]): void => {
    if (names.includes("Ball")) balls = Math.min(balls + 1, most);
    if (names.some((name) => name === "Solid" || features.some(({ components }) => components[name]?.radius)))
      obstacles = Math.min(obstacles + 1, most);
  };
  const perTick = (): number => (maxBallsIn(rules) + balls) * (1 + obstacles);
  for (const piece of rules.pieces ?? []) add(Object.keys(piece));
  let work = ticks * perTick();
  for (const action of actions) {
    const before = perTick();
    if (action.type === "spawn") add(Object.keys(action.components));
    if (action.type === "attach") add([action.component]);
    work += Math.max(ticks - action.tick, 0) * (perTick() - before);
  }
  return work;
}
