import type { Prefab } from "../world";

/** These pieces, each with its twin half a turn around the centre, so that both sides meet the same court. */
export function fair(...pieces: Prefab[]): Prefab[] {
  const opposite = (vector: { x?: number; y?: number }): { x: number; y: number } => ({
    ...vector,
    x: 0 - (vector.x ?? 0),
    y: 0 - (vector.y ?? 0),
  });
  const twins = pieces.map((piece) => ({
    ...piece,
    ...(piece.Position && { Position: opposite(piece.Position) }),
    ...(piece.Velocity && { Velocity: opposite(piece.Velocity) }),
    ...(piece.ForceField && { ForceField: opposite(piece.ForceField) }),
  }));
  return [...pieces, ...twins];
}
