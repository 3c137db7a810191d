/** One number of a component. Every field is stored as a float. */
export interface Field extends Range {
  /** What it is when a prefab leaves it out. */
  readonly initial: number;
  readonly unit: string;
  /** False for bookkeeping, which only systems change once the entity has it. */
  readonly editable: boolean;
  /** For a choice: what each value, from `min` up, stands for. */
  readonly names?: readonly string[];
}

export interface Range {
  readonly min: number;
  readonly max: number;
  readonly whole: boolean;
  /** A second stretch of values that fit too. */
  readonly or?: Range;
}

/** A field that holds any number from `min` to `max`, and starts at `initial`. */
export function real(min: number, max: number, initial: number, unit = ""): Field {
  return { min, max, initial, unit, whole: false, editable: true };
}

/** A field that holds a whole number from `min` to `max`, and starts at `initial`. */
export function whole(min: number, max: number, initial: number, unit = ""): Field {
  return { ...real(min, max, initial, unit), whole: true };
}

/** An index into a list of names, counted from `first`, which is also its default. */
export function oneOf(names: readonly string[], first = 0): Field {
  return { ...whole(first, first + names.length - 1, first), names };
}

/** A field that only systems change. The debugger and the console refuse to. */
export function readOnly(field: Field): Field {
  return { ...field, editable: false };
}

export function fits(value: unknown, { min, max, whole, or }: Range): boolean {
  if (or && fits(value, or)) return true;
  return typeof value === "number" && value >= min && value <= max && (!whole || Number.isInteger(value));
}
