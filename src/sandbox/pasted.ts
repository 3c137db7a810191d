/** What chats and web pages do to the code that people copy from them. */

const FENCED = /^(.*?^[ \t]*(```+|~~~+)[\w +-]*\r?\n)(.*?)(?:^[ \t]*\2|(?!.))/ms;

const SIGNS: [pattern: RegExp, cause: string][] = [
  [/[“”„‘’]/, 'This line has curly quotes, as a chat or a word processor makes them. Use straight ones: ".'],
  [/[–—−]/, "This line has a long dash where a minus should be. Type it again as -."],
  [/…/, "This line has …, which is one character. Type three dots, or fill in what was left out."],
  [/[\u200B\u2060]/, "This line has an invisible character, as web pages add them. Type the line again."],
  [/[\uFF01-\uFF5E]/, "This line has a wide sign from an input method. Type it again in its narrow form."],
  [/&(lt|gt|amp|quot|#\d+);/, "This line has an HTML escape such as &gt;. Write the sign itself."],
  [/^\s*\d+[\s|:]+[A-Za-z]/, "This line starts with a line number. Paste the code without them."],
];

/** The code in a text's first Markdown fence. `keepsLines` leaves a blank line for each line before it. */
export function unfenced(text: string, keepsLines: boolean): string | undefined {
  const [, before, , code] = text.match(FENCED) ?? [];
  return before && (keepsLines ? before.replace(/[^\n]/g, "") : "") + code;
}

/** For what is pasted into the editor. */
export function withoutFence(text: string): string {
  const isInCode = /^\s*(import|export|const|\/[/*])/.test(text);
  return (!isInCode && unfenced(text, false)) || text;
}

/** Why a line doesn't parse, if that comes from where it was copied. */
export function pasteFaultIn(line: string): string | undefined {
  return SIGNS.find(([pattern]) => pattern.test(line))?.[1];
}
