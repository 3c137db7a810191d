import * as v from "valibot";
import { FeatureError, lineWith } from "../match/feature-error";
import { LIMITS } from "./limits";

/** A feature as the sandbox describes it: plain data, with a mark in place of each function. */

const most = `may have at most ${LIMITS.declared}`;
const named = <Item extends v.GenericSchema>(
  item: Item,
): v.GenericSchema<unknown, Record<string, v.InferOutput<Item>>> =>
  v.pipe(
    // A record would pass over these in silence.
    v.custom<object>(
      (value) => !["__proto__", "prototype", "constructor"].some((key) => Object.hasOwn(Object(value), key)),
      "has a name that JavaScript uses",
    ),
    v.record(v.string(), item),
    v.maxEntries(LIMITS.declared, most),
  );
const list = <Item extends v.GenericSchema>(
  item: Item,
  length = LIMITS.declared,
): v.GenericSchema<unknown, v.InferOutput<Item>[]> =>
  v.pipe(v.array(item), v.maxLength(length, `may have at most ${length}`));
const between = (min: number, max: number): v.GenericSchema<number> => {
  const message = `must be a number from ${min} to ${max}`;
  return v.pipe(v.number(message), v.minValue(min, message), v.maxValue(max, message));
};
const text = (length: number): v.GenericSchema<string> =>
  v.pipe(v.string(), v.maxLength(length, `may have at most ${length} characters`));
const word = text(41);
const words = list(word, 64);
const run = v.literal("a function", "must be a function");
const path = v.pipe(text(1000), v.regex(/^[\d\s.,+\-MmLlHhVvCcSsQqTtAaZze]*$/, "must be an SVG path"));
const amount = between(-1e9, 1e9);

const field = v.object(
  {
    min: amount,
    max: amount,
    initial: amount,
    unit: word,
    whole: v.boolean(),
    editable: v.boolean(),
    names: v.optional(words),
  },
  "must be a field, such as real(0, 100, 50)",
);
const prefab = v.record(v.string(), v.record(v.string(), v.number()));
const cue = v.partial(
  v.strictObject({
    with: word,
    sound: v.strictObject({
      notes: list(between(-48, 48)),
      secondsEach: between(0.01, 0.5),
      loudness: between(0.01, 1),
      wave: v.picklist(["sine", "triangle", "square", "sawtooth"]),
    }),
    sparks: v.strictObject({ count: between(0, 60), speed: between(0, 2000) }),
    ring: v.strictObject({ size: between(0, 200), seconds: between(0.1, 2) }),
    cutsTrail: v.boolean(),
  }),
);
const system = v.strictObject({
  name: word,
  about: v.optional(text(300)),
  after: v.optional(word),
  queries: named(words),
  reads: v.optional(words),
  writes: words,
  run,
});

const parts = v.strictObject({
  components: named(named(field)),
  tuning: named(named(field)),
  options: named(word),
  prefabs: named(prefab),
  kinds: named(word),
  adds: v.partial(v.strictObject({ when: words, ball: prefab, paddle: prefab })),
  notOnPaddles: words,
  systems: list(system),
  setUp: run,
  passes: named(run),
  aims: named(run),
  edited: named(run),
  powerUps: named(v.strictObject({ label: text(20), icon: path, timer: v.strictTuple([word, word]) })),
  events: named(cue),
  icons: named(path),
  drawings: list(v.strictObject({ query: words, onTop: v.optional(v.boolean()), draw: run })),
});
const FEATURE = v.strictObject({ name: word, ...v.partial(parts).entries });

export type Description = v.InferOutput<typeof FEATURE>;

export function checkDescription(value: unknown, source: string): Description {
  const result = v.safeParse(FEATURE, value, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const keys = issue.path?.map(({ key }) => String(key)) ?? [];
  const isKey = issue.type === "strict_object" && issue.path?.at(-1)?.origin === "key";
  const problem = !isKey
    ? issue.message.replace(/^Invalid type: Expected (.*) but received (.*)/s, "must be $1, and not $2")
    : issue.expected === "never"
      ? "is no part of a feature. Check its spelling"
      : `is missing. Add it${keys.at(-1) === "writes" ? ': the components that the system changes, such as ["Velocity"]' : ""}`;
  throw new FeatureError(`${keys.join(".")} ${problem.slice(0, 200)}.`, lineWith(source, ...keys));
}
