import { mix } from "../ecs/hash";

/** Each user of random numbers draws from its own stream, so that changing one leaves the others alone. */
export const Stream = { serveSide: 1, serveSlope: 2, aim: 3 } as const;

/**
 * A number in [0, 1) that depends on its arguments alone. With no generator state there is nothing
 * to snapshot, and the order in which entities draw cannot matter.
 */
export function random({ seed, tick }: { seed: number; tick: number }, stream: number, key: number): number {
  return (mix(mix(mix(mix(0x2545f491, seed), stream), tick), key) >>> 2) / 0x40000000;
}
