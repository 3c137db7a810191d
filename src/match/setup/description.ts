import * as v from "valibot";
import { MAX_WINNING_SCORE } from "../../catalog/modes";
import { A_FUNCTION } from "../../kit/answers";
import { isColour } from "../../kit/colour";
import type { Feature, Minigame } from "../../kit/feature";
import { FeatureError, lineWith } from "./feature-error";
import { cleanLine, TITLE } from "./title";

/** The check on a feature's shape. It is given plain data, with a mark in place of each function. */

/** How many of each thing a feature may declare, and how large a field's range may be. */
export interface Limits {
  readonly declared: number;
  readonly amount: number;
}

const NO_LIMITS = { declared: Infinity, amount: Infinity };

const between = (min: number, max: number): v.GenericSchema<number> => {
  const message = `must be a number from ${min} to ${max}`;
  return v.pipe(v.number(message), v.minValue(min, message), v.maxValue(max, message));
};
const text = (length: number): v.GenericSchema<string> =>
  v.pipe(v.string(), v.maxLength(length, `may have at most ${length} characters`));
const path = v.pipe(text(1000), v.regex(/^[\d\s.,+\-MmLlHhVvCcSsQqTtAaZze]*$/, "must be an SVG path"));
const colour = v.pipe(v.string(), v.check(isColour, 'must be a colour such as "navy" or "#102040"'));
const minigame = v.strictObject({
  title: TITLE,
  hint: v.pipe(text(120), v.transform(cleanLine)),
  players: v.picklist([1, 2]),
  winningScore: v.optional(v.pipe(between(0, MAX_WINNING_SCORE), v.integer("must be a whole number"))),
  colours: v.optional(v.strictObject({ court: colour, lines: colour })),
  picture: v.optional(v.record(colour, path)),
  takesPieces: v.optional(v.boolean()),
  turns: v.optional(v.boolean()),
});

/** Of a minigame that has been read from a source and not run: each part that is there, and is what it must be. */
export function validPartsOfMinigame(parts: Record<string, unknown>): Partial<Minigame> {
  const results = Object.entries(minigame.entries).map(
    ([key, schema]) => [key, v.safeParse(schema, parts[key])] as const,
  );
  return Object.fromEntries(results.flatMap(([key, { success, output }]) => (success ? [[key, output]] : [])));
}

/** With `source`, an error gets a line number. */
export function checkDescription(value: unknown, source?: string, limits: Limits = NO_LIMITS): Feature {
  const result = v.safeParse(schemaWithin(limits), value, { abortEarly: true });
  if (result.success) return result.output as Feature;
  const [issue] = result.issues;
  const keys = issue.path?.map(({ key }) => String(key)) ?? [];
  const isKey = issue.type === "strict_object" && issue.path?.at(-1)?.origin === "key";
  const problemWithKey =
    issue.expected === "never" ? "is no part of a feature. Check its spelling" : "is missing. Add it";
  const problem = isKey
    ? problemWithKey
    : issue.message.replace(/^Invalid type: Expected (.*) but received (.*)/s, "must be $1, and not $2");
  throw new FeatureError(`${keys.join(".")} ${problem.slice(0, 200)}.`, source ? lineWith(source, ...keys) : undefined);
}

function schemaWithin(limits: Limits): v.GenericSchema {
  const most = `may have at most ${limits.declared}`;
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
      v.maxEntries(limits.declared, most),
    );
  const list = <Item extends v.GenericSchema>(
    item: Item,
    length = limits.declared,
  ): v.GenericSchema<unknown, v.InferOutput<Item>[]> =>
    v.pipe(v.array(item), v.maxLength(length, `may have at most ${length}`));
  const word = text(41);
  const words = list(word, 4 * limits.declared);
  const run = v.literal(A_FUNCTION, "must be a function");
  const amount = between(-limits.amount, limits.amount);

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
      shake: between(0, 1),
      cutsTrail: v.boolean(),
    }),
  );
  const system = v.strictObject({
    name: word,
    about: v.optional(text(300)),
    after: v.optional(word),
    before: v.optional(word),
    replaces: v.optional(word),
    queries: v.optional(named(words)),
    reads: v.optional(words),
    writes: v.optional(words),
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
    buttons: named(v.pipe(text(20), v.nonEmpty("must be a label"))),
    ai: run,
    goal: run,
    winner: run,
    hud: run,
    minigame,
    passes: named(run),
    aims: named(run),
    edited: named(run),
    powerUps: named(v.strictObject({ label: text(20), icon: path, timer: v.strictTuple([word, word]) })),
    events: named(cue),
    icons: named(path),
    drawings: list(v.strictObject({ query: words, onTop: v.optional(v.boolean()), draw: run })),
  });
  return v.strictObject({ name: word, ...v.partial(parts).entries });
}
