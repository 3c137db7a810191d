import { type Button, bitsOf } from "../sim/buttons";
import { LEFT, NOBODY, RIGHT } from "../sim/court";
import type { Intent } from "../sim/world";

/** Checks on what a feature's functions return. They are the same for a source in the sandbox and a feature that is built in. */

export const HUD_LIMITS = { values: 4, characters: 20 };

export const ANSWERS = {
  winner(answer: unknown): number {
    if (answer === LEFT || answer === RIGHT || answer === NOBODY) return answer;
    if (answer === undefined) return NOBODY;
    throw new TypeError(`winner must return LEFT, RIGHT or NOBODY, not ${JSON.stringify(answer)}.`);
  },

  ai(answer: unknown, buttons: readonly Button[]): Intent {
    const { hold = [], y, ...others } = (answer ?? {}) as Intent;
    const isRight = typeof (answer ?? {}) === "object" && Object.keys(others).length === 0 && Array.isArray(hold);
    if (!isRight || (y !== undefined && !Number.isFinite(y)))
      throw new TypeError('ai must return what to do, such as { hold: ["zap"] } or { y: 100 }, or nothing.');
    bitsOf(buttons, hold);
    return { hold, y };
  },

  hud(answer: unknown): Record<string, number | string> {
    const { values, characters } = HUD_LIMITS;
    const entries = Object(answer) === answer ? Object.entries(answer as object) : [["", undefined]];
    if (!entries.every(([, value]) => typeof value === "string" || Number.isFinite(value)))
      throw new TypeError("hud must return numbers or strings by their labels, such as { Lives: 3 }.");
    if (entries.length > values) throw new RangeError(`hud may return at most ${values} values.`);
    return Object.fromEntries(
      entries.map((entry) => entry.map((each) => (typeof each === "string" ? cut(each, characters) : each))),
    );
  },
};

/** Between whole characters. The sandbox can't tell where those end, so it leaves enough for the page to cut again. */
function cut(text: string, length: number): string {
  if (text.length <= length) return text;
  if (typeof Intl === "undefined" || !Intl.Segmenter) return [...text].slice(0, 16 * length).join("");
  return Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment)
    .slice(0, length)
    .join("");
}

export const A_FUNCTION = "a function";

/** A feature as plain data, with a mark in place of each function. */
export function describe(part: unknown): unknown {
  if (typeof part === "function") return A_FUNCTION;
  if (Array.isArray(part)) return part.map(describe);
  if (typeof part !== "object" || part === null) return part;
  return Object.fromEntries(
    Object.entries(part).flatMap(([key, value]) => (value === undefined ? [] : [[key, describe(value)]])),
  );
}
