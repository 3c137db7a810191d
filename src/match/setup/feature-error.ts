/** A fault in a loaded feature's source. `cause` says what it is, without the line. */
export class FeatureError extends Error {
  /** What the source had logged by then, if it failed at its top level. */
  logs: readonly { readonly text: string; readonly line?: number }[] = [];

  constructor(
    cause: string,
    readonly line?: number,
  ) {
    super(line ? `Line ${line}: ${cause}` : cause, { cause });
  }
}

/** Any error that a source has led to, placed at the line that has the name which its message quotes. */
export function asFeatureError(error: unknown, source: string): FeatureError {
  if (error instanceof FeatureError) return error;
  const { message } = error as Error;
  const [, ...names] = message.match(/"([^"\n]+)"/) ?? message.match(/(\w+)\.(\w+)/) ?? [];
  return new FeatureError(message, lineWith(source, ...names));
}

/** The line of the last of these words, each looked for from where the one before it was found. */
export function lineWith(source: string, ...words: string[]): number {
  const code = withoutComments(source);
  let at = 0;
  for (const word of words.filter((each) => !/^\d*$/.test(each))) {
    const escaped = word.replace(/[^\w\s]/g, "\\$&");
    const found = code.slice(at).search(new RegExp(`["!'\`]${escaped}["'\`]|\\b${escaped}\\s*[:(]`));
    at += Math.max(found, 0);
  }
  return source.slice(0, at).split("\n").length;
}

/** With spaces in their place, so that all else stays where it was. */
export function withoutComments(source: string): string {
  const stringOrComment = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\.|[^`\\])*`|(\/\/[^\n]*|\/\*.*?\*\/)/gs;
  return source.replace(stringOrComment, (found, comment) => (comment ? found.replace(/[^\n]/g, " ") : found));
}
