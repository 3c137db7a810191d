/** Each user of chance draws from its own stream, so that changing one leaves the others alone. */
export const Stream = { serveSide: 1, serveSlope: 2, aim: 3, powerUp: 4 } as const;

export const RANDOM_RANGE = 0x40000000;

/** Stirs a 32-bit word into a running 32-bit digest. */
export function mix(digest: number, word: number): number {
  let bits = Math.imul(digest ^ word, 0x9e3779b1);
  bits = Math.imul(bits ^ (bits >>> 15), 0x85ebca6b);
  return bits ^ (bits >>> 13);
}

/**
 * A number in [0, 1) that depends on its arguments alone. With no generator state there is nothing
 * to snapshot, and the order in which entities draw cannot matter.
 */
export function random(source: { seed: number; tick: number }, stream: number, key: number): number {
  return randomBits(source, stream, key) / RANDOM_RANGE;
}

/** The same as a whole number below RANDOM_RANGE, which unlike a fraction can be returned with no garbage. */
export function randomBits(source: { seed: number; tick: number }, stream: number, key: number): number {
  return mix(mix(mix(mix(0x2545f491, source.seed), stream), source.tick), key) >>> 2;
}
