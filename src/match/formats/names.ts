export const MAX_NAME_LENGTH = 40;

/** A terminal's colour code. */
const ESCAPE_CODE = /\p{Cc}\[[\d;]*m/gu;
const LINE_BREAKS = /[\t\n\v\f\r\u0085\u2028\u2029]+/g;
/** Control characters, halves of a character, and the marks that reverse the text after them. Joiners stay: scripts need them. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u202A-\u202E\u2066-\u2069]/gu;

/** A name in any script, on one line, with nothing in it that can't be shown. */
export function cleanName(name: string): string {
  return name.replace(LINE_BREAKS, " ").replace(ESCAPE_CODE, "").replace(UNPRINTABLE, "");
}
