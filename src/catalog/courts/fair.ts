import type { Fields } from "../../ecs/inspect";
import { mapValues } from "../../ecs/world";
import type { AnyPrefab } from "../../sim/components";

/** A prefab at a place, with some of its fields changed. */
export function at(x: number, y: number, prefab: AnyPrefab, changes: AnyPrefab = {}): AnyPrefab {
  return { ...prefab, ...mapValues(changes, (fields, name) => ({ ...prefab[name], ...fields })), Position: { x, y } };
}

/** These pieces, each with its twin half a turn around the centre, so that both sides meet the same court. */
export function fair(...pieces: AnyPrefab[]): AnyPrefab[] {
  return [...pieces, ...pieces.map(twinOf)];
}

export function twinOf(piece: AnyPrefab): AnyPrefab {
  return mapValues(piece, (fields = {}) =>
    hasDirection(fields) ? { ...fields, x: 0 - (fields.x ?? 0), y: 0 - (fields.y ?? 0) } : fields,
  );
}

export function hasDirection(fields: Partial<Fields> = {}): boolean {
  return "x" in fields || "y" in fields;
}
