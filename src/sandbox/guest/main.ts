import { ANSWERS, describe } from "../../kit/answers";
import * as exported from "../../kit/index";
import { kitHas } from "../../match/formats/legacy/old-kits";
import { KEEP_IN_A_COMPONENT, unknown } from "../advice";
import { LIMITS, LOOPED, STALLED } from "../limits";
import type { AssemblyInfo, Call, Host, Log, Reply } from "../messages";
import { show } from "./console";
import { type Budget, type Evaluate, Evaluation, STEPS_BETWEEN_CHECKS } from "./evaluation";
import { freeze, harden } from "./harden";
import { colourOfKit, oldKit } from "./old-kit";
import { record } from "./pen";
import { GuestWorld, keepOddNumbers, placeOf, strict, throwOnUnknownKey } from "./world";

/** All that runs inside the sandbox besides a feature. The build bundles it into one script. */

type Parts = Record<string | number, unknown>;

const MAX_ASSEMBLIES = 8;
const LISTS = throwOnUnknownKey(
  (key, lists) => `${unknown("list", key, Object.keys(lists))} Each key of the system's queries is one.`,
);

export function start(host: Host): (evaluate: Evaluate, json: string) => string {
  const kit = { ...exported, colour: colourOfKit };
  harden();
  freeze(kit);
  /** Those that no call is using. Evaluating a source takes longer than most runs do. */
  const frozen = new WeakMap<Evaluate, Evaluation>();
  const infos = new Map<number, AssemblyInfo>();

  /** Not through `ask`, whose cost would then depend on what had run before. */
  function infoOf(assembly: number): AssemblyInfo {
    const info = infos.get(assembly) ?? JSON.parse(host.ask('["info"]'), (_, value) => Object.freeze(value)).value;
    if (infos.size > MAX_ASSEMBLIES) infos.clear();
    infos.set(assembly, info);
    return info;
  }

  function evaluationFor(evaluate: Evaluate, call: Required<Call>, budget: Budget): Evaluation {
    oldKit.ofSource = call.sourceKit;
    oldKit.ofMatch = undefined;
    const mayFreeze = call.path && !call.isRetry && !kitHas(call.sourceKit, "a source is evaluated for each run");
    const kept = mayFreeze && frozen.get(evaluate);
    if (kept && frozen.delete(evaluate)) return kept.reuse(budget);
    const evaluation = new Evaluation(evaluate, kit, budget);
    if (mayFreeze) evaluation.freezeIfPossible();
    if (call.path && !evaluation.isFrozen) evaluation.takeFingerprints();
    return evaluation;
  }

  function answer(evaluate: Evaluate, call: Required<Call>, logs: Log[]): Reply {
    // What the top level logs is told once, as the feature is described.
    const budget = { spend: stepCounter(host), logs: call.path ? undefined : logs };
    const evaluation = evaluationFor(evaluate, call, budget);
    if (!call.path) return { value: describeExport(evaluation.feature) };
    budget.logs = logs;
    if (!evaluation.isFrozen) return callInto(evaluation, call, budget);
    try {
      const reply = callInto(evaluation, call, budget);
      if (reply.error) return { wasDiscarded: true };
      frozen.set(evaluate, evaluation);
      return reply;
    } catch {
      // The freezing may be the cause, so a retry without it decides.
      return { wasDiscarded: true };
    }
  }

  function callInto(evaluation: Evaluation, call: Required<Call>, { spend }: Budget): Reply {
    const info = infoOf(call.assembly);
    oldKit.ofMatch = info.kit;
    const guestWorld = new GuestWorld(host, spend, info, call);
    const world = guestWorld.view();
    const run = call.path.reduce((part, key) => (part as Parts)[key], evaluation.feature) as (
      ...args: unknown[]
    ) => unknown;
    const check = ANSWERS[call.path[0] as keyof typeof ANSWERS] ?? Number;
    const args = call.args?.map((each) => (typeof each === "object" ? strict(LISTS, each as object) : each));
    const value = call.frame
      ? record((pen, id) => run(pen, world, id), call.frame, info.icons)
      : check(run(world, ...args), info.buttons);
    const [name, line] = evaluation.changedVariable() ?? [];
    if (name)
      return { error: { line, message: `It changed "${name}", which lives outside the run. ${KEEP_IN_A_COMPONENT}` } };
    guestWorld.handBack();
    const { emitted: events, draws, written, hasReadWorld } = guestWorld;
    return { value, events, draws, written, hasReadWorld };
  }

  return (evaluate, json) => {
    const call: Required<Call> = JSON.parse(json);
    const logs: Log[] = [];
    // One call may be within another.
    const outerKit = oldKit.ofSource;
    try {
      // Only a description can hold an odd number, and a replacer is slow.
      return JSON.stringify({ ...answer(evaluate, call, logs), logs }, call.path ? undefined : keepOddNumbers);
    } catch (error) {
      oldKit.ofSource = undefined;
      const message = error instanceof Error ? String(error.message) : `It threw ${show(error)}.`;
      return JSON.stringify({ logs, error: { message: message.slice(0, 600), ...placeOf(error) } } satisfies Reply);
    } finally {
      oldKit.ofSource = outerKit;
    }
  };
}

/** Gives a function that spends so many steps, and returns how many may pass before it is asked again. */
function stepCounter(host: Host): (count: number) => number {
  let steps = 0;
  return (count) => {
    steps += count;
    if (steps > LIMITS.steps) throw new Error(LOOPED);
    // Most runs end before the clock is worth asking.
    if (steps > STEPS_BETWEEN_CHECKS && host.isLate()) throw new Error(STALLED);
    return count - 1;
  };
}

function describeExport(feature: unknown): unknown {
  oldKit.ofSource = undefined;
  if (typeof feature !== "object" || !feature)
    throw new Error("The file must have: export default defineFeature({ … }).");
  return describe(feature);
}
