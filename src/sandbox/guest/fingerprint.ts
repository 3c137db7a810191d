/** Tells whether a run has changed what a variable of the file's top level holds. */

/** A variable's name and line, and a way to read it. */
export type Variable = [name: string, line: number, read: () => unknown];

export interface Fingerprint {
  readonly text: string;
  /** Whether JSON alone shows all of it, which is much the quicker. */
  readonly isPlain: boolean;
}

export function fingerprintOf([, , read]: Variable): Fingerprint {
  const text = asJson(read, opened);
  return { text, isPlain: text === asJson(read) };
}

export function hasChanged([, , read]: Variable, { text, isPlain }: Fingerprint): boolean {
  return asJson(read, isPlain ? undefined : opened) !== text;
}

function asJson(read: () => unknown, replacer?: typeof opened): string {
  try {
    return JSON.stringify(read(), replacer) ?? "";
  } catch {
    return "unreadable";
  }
}

function opened(_: string, value: unknown): unknown {
  if (value instanceof Map || value instanceof Set) return [...value];
  return typeof value === "function" ? { ...value } : value;
}
