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
  /** Calls within calls. The stack holds at least about this many. */
  depth: 1000,
  depthThroughBuiltIns: 200,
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
export const OUT_OF_MEMORY = `It filled its ${LIMITS.megabytes} MB of memory in one run. Look for something that keeps growing.`;

const NO_CLOCK = "a replay would get another time. Use world.tick: 120 make a second";
const NO_WAITING = "a feature can't wait. To act later, count ticks down in a component";
const NO_MEMORY = "it would show when memory is collected, which a replay can't repeat";

/** The globals of the language that the sandbox takes away, each with the reason. */
export const LACKING: Record<string, string> = {
  Date: NO_CLOCK,
  performance: NO_CLOCK,
  Promise: NO_WAITING,
  eval: "a feature can't make code from text",
  Proxy: "it would hide what it keeps. State belongs in a component",
  WeakRef: NO_MEMORY,
  FinalizationRegistry: NO_MEMORY,
  BigInt: "its arithmetic can't be stopped in time. Use a plain number",
  SharedArrayBuffer: "there are no threads",
  Atomics: "there are no threads",
};
