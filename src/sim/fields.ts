/** The values that a component's field may be given from outside. Every field is stored as a float. */
export interface Field {
  readonly min: number;
  readonly max: number;
  readonly whole: boolean;
  readonly editable: boolean;
}

export function real(min: number, max: number): Field {
  return { min, max, whole: false, editable: true };
}

export function whole(min: number, max: number): Field {
  return { min, max, whole: true, editable: true };
}

/** Bookkeeping that only systems write. */
export const readOnly: Field = { min: 0, max: 0, whole: false, editable: false };
