import { mix } from "../ecs/hash";

/** Each user of chance draws from its own stream, so that changing one leaves the others alone. */
export const Stream = { serveSide: 1, serveSlope: 2, aim: 3, powerUp: 4 } as const;

export const RANDOM_RANGE = 0x40000000;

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
