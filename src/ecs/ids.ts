/** bitECS never hands out this id. */
export const NO_ENTITY = 0;

export type IdRange = readonly [from: number, below: number];

/** The lowest id that is free in a range, or NO_ENTITY. It follows from the state alone, so a restored world agrees. */
export function freeId(world: { exists(id: number): boolean }, [from, below]: IdRange): number {
  for (let id = from; id < below; id++) if (!world.exists(id)) return id;
  return NO_ENTITY;
}
