/** A place in a script's `file`, or in a `feature`'s source. */
export interface StackFrame {
  readonly name: string;
  readonly file?: string;
  readonly feature?: string;
  readonly line: number;
  readonly column: number;
}

/** One assignment to a field, with the calls that led to it, innermost first. */
export interface Assignment {
  readonly value: number;
  readonly calls: readonly StackFrame[];
}

/** V8 and QuickJS write "at name (file:1:2)", and Firefox and Safari "name@file:1:2". */
const FRAME = /^(?:\s*at (?:(.*?) \()?|(.*?)@)(.+?):(\d+)(?::(\d+))?\)?$/;

/** A visitor's code may give a function any name, and the pattern is slow on a long line. */
const MAX_FRAME_LENGTH = 600;

export function framesOf(stack = ""): StackFrame[] {
  return stack
    .split("\n")
    .map((text) => FRAME.exec(text.slice(0, MAX_FRAME_LENGTH)))
    .filter((match) => match !== null)
    .map(([, afterAt, beforeSign, file, line, column = 1]) => ({
      name: (afterAt ?? beforeSign ?? "").replace(/^Object\./, ""),
      file,
      line: Number(line),
      column: Number(column),
    }));
}

/** Much as an error's stack has it. */
export function describeFrame({ name, file, feature, line, column }: StackFrame): string {
  return `${name || "anonymous"} (${feature ? `${feature}:${line}` : `${file}:${line}:${column}`})`;
}

/** Stands in for a column, and tells of each assignment to one entity's value. */
export function watchedColumn(
  column: Float64Array,
  id: number,
  take: (value: number, before: number) => void,
  Trap = Proxy,
): Float64Array {
  return new Trap(column, {
    set(_, key, value): boolean {
      if (key === String(id)) take(value, column[id]);
      return Reflect.set(column, key, value);
    },
    get(_, key): unknown {
      const member = Reflect.get(column, key);
      if (typeof member !== "function" || key === "constructor") return member;
      // A method such as `set` or `fill` works only on the column itself.
      return (...args: unknown[]): unknown => {
        const before = column[id];
        const result = member.apply(column, args);
        if (!Object.is(before, column[id])) take(column[id], before);
        return result;
      };
    },
  });
}
