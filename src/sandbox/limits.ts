/** What a loaded feature may do. docs/kit.md lists these. */
export const LIMITS = {
  characters: 40_000,
  /** Of each: components, a component's fields, systems, prefabs, events, icons, drawings and the like. */
  declared: 16,
  /** The most that a field's range may reach, either way. */
  amount: 1e9,
  /** In one run: turns of a loop, and calls of a function. */
  steps: 200_000,
  /** What it costs, in steps, to ask something of the game. */
  stepsPerRequest: 50,
  /** Of an array or a string that a built-in function goes through. */
  length: 50_000,
  megabytes: 64,
  events: 10_000,
  logs: 20,
  /** In one frame, for one drawing. The area is in square units: eight courts. */
  shapes: 3000,
  texts: 100,
  textLength: 200,
  area: 8 * 1280 * 720,
  /** Steps can't see inside a built-in function, so a run that spends this long there is stopped too. */
  milliseconds: 700,
};

export const LOOPED = `It took over ${LIMITS.steps} steps in one run. Look for a loop that never ends.`;
export const STALLED =
  "It spent too long in one run. Look for a loop that never ends, or that copies or searches something large.";
