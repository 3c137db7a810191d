import { clamp, lengthOf } from "../court";
import type { World } from "../world";

/** The largest share of its rated speed that a ratio bounce turns vertical. */
export const MAX_RATIO = 0.8;

/** The sines of 45°, 36°, 27°, 18° and 0°, written out because engines disagree on `Math.sin`. */
const UPPER_ZONE_SINES = [Math.SQRT1_2, 0.5877852522924731, 0.45399049973954675, 0.3090169943749474, 0];
/** From the top of the face to the bottom. */
export const ZONE_SINES: readonly number[] = [
  ...UPPER_ZONE_SINES,
  ...UPPER_ZONE_SINES.map((sine) => 0 - sine).reverse(),
];

/**
 * Sends a ball back from a left or right face, by the Solid's model. Returns false if it has none. `heading` is the
 * way out along x, and `offset` is 1 level with the Solid's top, and -1 with its bottom.
 */
export function returnByModel(world: World, ball: number, solid: number, heading: number, offset: number): boolean {
  if (world.has(solid, "Zones")) returnByZone(world, ball, heading, offset);
  else if (world.has(solid, "Ratio")) returnByRatio(world, ball, heading, offset);
  else return false;
  if (world.has(solid, "Cushion")) soften(world, ball, solid);
  return true;
}

function soften(world: World, ball: number, solid: number): void {
  const { Cushion, Velocity } = world.components;
  const share = Math.min(Cushion.speed[solid] / lengthOf(Velocity.x[ball], Velocity.y[ball]), 1);
  Velocity.x[ball] *= share;
  Velocity.y[ball] *= share;
}

function returnByZone(world: World, ball: number, heading: number, offset: number): void {
  const { Velocity } = world.components;
  const { gain, maxSpeed } = world.rules.zones;
  const speed = Math.min(lengthOf(Velocity.x[ball], Velocity.y[ball]) * gain, maxSpeed);
  const zone = Math.floor(((1 - offset) / 2) * ZONE_SINES.length);
  const sine = ZONE_SINES[clamp(zone, 0, ZONE_SINES.length - 1)];
  Velocity.x[ball] = heading * speed * Math.sqrt(1 - sine * sine);
  Velocity.y[ball] = speed * sine;
}

function returnByRatio(world: World, ball: number, heading: number, offset: number): void {
  const { Ball, Velocity } = world.components;
  const { gain, maxSpeed } = world.rules.ratio;
  const ratedSpeed = Math.min(Ball.ratedSpeed[ball] * gain, maxSpeed);
  const ratio = clamp(offset, -MAX_RATIO, MAX_RATIO);
  Ball.ratedSpeed[ball] = ratedSpeed;
  Velocity.x[ball] = heading * ratedSpeed * (1 - Math.abs(ratio));
  Velocity.y[ball] = ratedSpeed * ratio;
}
