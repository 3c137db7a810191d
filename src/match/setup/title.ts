import * as v from "valibot";

/** The one rule for a game's title, wherever it is typed, declared or read. */

const MAX_LENGTH = 40;
/** Marks can be piled on one letter without end. */
const MAX_CODE_UNITS = 16 * MAX_LENGTH;

/** A terminal's colour code. */
const ESCAPE_CODE = /\p{Cc}\[[\d;]*m/gu;
const LINE_BREAKS = /[\t\n\v\f\r\u0085\u2028\u2029]+/g;
/** Control characters, halves of a character, and the marks that reverse the text after them. Joiners stay: scripts need them. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u202A-\u202E\u2066-\u2069]/gu;
/** A flag, or a sign with all that is joined to it. Firefox 115 has no Intl.Segmenter, and every browser must count alike. */
const CHARACTER = /\p{RI}{2}|.(?:\p{M}|\p{Emoji_Modifier}|[\u{E0020}-\u{E007F}]|\u200D.)*/gu;

/** Text in any script, on one line, with nothing in it that can't be shown. */
export function cleanLine(text: string): string {
  return text.replace(LINE_BREAKS, " ").replace(ESCAPE_CODE, "").replace(UNPRINTABLE, "");
}

/** As much of this text as a title may have. */
export function asTitle(text: string): string {
  return (cleanLine(text.slice(0, MAX_CODE_UNITS)).match(CHARACTER) ?? []).slice(0, MAX_LENGTH).join("");
}

export const TITLE = v.pipe(
  v.string(),
  v.transform(cleanLine),
  v.check((title) => asTitle(title) === title, `may have at most ${MAX_LENGTH} characters`),
);
