import { ANSWERS, describe } from "../../kit/answers";
import * as exported from "../../kit/index";
import { advise, KEEP_IN_A_COMPONENT, unknown } from "../advice";
import { LIMITS, LOOPED, STALLED } from "../limits";
import type { Call, GameInfo, Host, Reply } from "../messages";
import { freeze, harden } from "./harden";
import { record } from "./pen";
import { GuestWorld, lineOf, strict, throwOnUnknownKey } from "./world";

/** All that runs inside the sandbox besides a feature. The build bundles it into one text. */

/** A variable's name and line, and a way to read it. */
type Variable = [name: string, line: number, read: () => unknown];
/** What `prepare` makes of a feature's text. */
type Evaluate = (
  kit: object,
  rest: () => number,
  watch: (...variables: Variable[]) => void,
  console: object,
) => unknown;

const STEPS_BETWEEN_CHECKS = 64;
const MOST_WATCHED = 200;
const LISTS = throwOnUnknownKey(
  (key, lists) => `${unknown("list", key, Object.keys(lists))} Each key of the system's queries is one.`,
);

export function start(host: Host): (evaluate: Evaluate, json: string) => string {
  harden();
  const kit = freeze({ ...exported });
  const pristine = new WeakMap<Evaluate, string[]>();
  const infos = new Map<number, GameInfo>();

  /** The text is evaluated afresh for each call, so nothing that it keeps can reach the next. */
  return (evaluate, json) => {
    const call: Required<Call> = JSON.parse(json);
    const logs: Required<Reply>["logs"] = [];
    let steps = 0;
    let info: GameInfo | undefined;
    const spend = (count: number): number => {
      steps += count;
      if (steps > LIMITS.steps) throw new Error(LOOPED);
      // Most runs end before the clock is worth asking.
      if (steps > STEPS_BETWEEN_CHECKS && host.isLate()) throw new Error(STALLED);
      return count - 1;
    };
    const ask = (name: string, ...args: unknown[]): never => {
      spend(LIMITS.stepsPerRequest);
      const { value, error } = JSON.parse(host.ask(JSON.stringify([name, ...args], keepOddNumbers)));
      if (error) throw new Error(error);
      return value as never;
    };
    // What the top level logs is told once, as the feature is described.
    let isLogging = !call.path;
    const log = (...values: unknown[]): void => {
      if (isLogging && logs.length < LIMITS.logs)
        logs.push({ text: values.map(asText).join(" ").slice(0, 300), line: lineOf(new Error()) });
    };

    try {
      const variables: Variable[] = [];
      const watch = (...added: Variable[]): unknown => variables.length < MOST_WATCHED && variables.push(...added);
      const feature = evaluate(kit, () => spend(STEPS_BETWEEN_CHECKS), watch, {
        log,
        info: log,
        warn: log,
        error: log,
      });
      if (!call.path) return JSON.stringify({ value: describeExport(feature), logs }, keepOddNumbers);
      if (!pristine.has(evaluate)) pristine.set(evaluate, variables.map(fingerprint));
      // Not through `ask`, whose cost would then depend on what had run before.
      info = infos.get(call.game) ?? JSON.parse(host.ask('["info"]'), (_, value) => Object.freeze(value)).value;
      if (infos.size > 8) infos.clear();
      infos.set(call.game, info as GameInfo);

      const guestWorld = new GuestWorld(host, ask, info as GameInfo, call);
      const world = guestWorld.view();
      const run = call.path.reduce((part, key) => (part as Record<string, unknown>)[key], feature) as (
        ...args: unknown[]
      ) => unknown;
      isLogging = true;
      const { icons, buttons } = info as GameInfo;
      const check = ANSWERS[call.path[0] as keyof typeof ANSWERS] ?? Number;
      const args = call.args?.map((each) => (typeof each === "object" ? strict(LISTS, each as object) : each));
      const value = call.frame
        ? record((pen, id) => run(pen, world, id), call.frame, icons)
        : check(run(world, ...args), buttons);
      const kept = variables.find((variable, at) => fingerprint(variable) !== pristine.get(evaluate)?.[at]);
      if (kept)
        return JSON.stringify({
          logs,
          error: {
            line: kept[1],
            message: `It changed "${kept[0]}", which lives outside the run. ${KEEP_IN_A_COMPONENT}`,
          },
        });
      guestWorld.handBack();
      return JSON.stringify({
        value,
        logs,
        events: guestWorld.emitted,
        draws: guestWorld.draws,
        line: guestWorld.line,
      } satisfies Reply);
    } catch (error) {
      // With no memory left to make an error, the engine throws null.
      const message =
        error === null
          ? "out of memory"
          : error instanceof Error
            ? String(error.message)
            : `It threw ${asText(error)}.`;
      const advice = advise(message.slice(0, 600), Object.keys(kit), Object.keys(info?.fields ?? {}));
      return JSON.stringify({ logs, error: { message: advice, line: lineOf(error) } } satisfies Reply);
    }
  };
}

function fingerprint([, , read]: Variable): string {
  try {
    return JSON.stringify(read()) ?? "";
  } catch {
    return "unreadable";
  }
}

/** JSON would turn these into null, and an error could not quote them. */
function keepOddNumbers(_: string, value: unknown): unknown {
  return typeof value === "number" && !Number.isFinite(value) ? String(value) : value;
}

function asText(value: unknown): string {
  return typeof value === "object" ? JSON.stringify(value, keepOddNumbers) : String(value);
}

function describeExport(feature: unknown): unknown {
  if (typeof feature !== "object" || !feature)
    throw new Error("The file must have: export default defineFeature({ … }).");
  return describe(feature);
}
