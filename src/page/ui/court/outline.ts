import { BALL_RADIUS } from "../../../sim/court";
import { radiusOfBall } from "../../../sim/state";
import type { World } from "../../../sim/world";

/** A body's half width, half height and rounding: as the physics has them, or else as it is drawn. */
export function outlineOf(world: World, body: number): [number, number, number] {
  const { Look, Solid } = world.components;
  const ballSize = radiusOfBall(world, body);
  if (world.has(body, "Ball")) return [ballSize, ballSize, world.rules.shape === "circle" ? ballSize : 0];
  if (world.has(body, "Solid")) return [Solid.halfWidth[body], Solid.halfHeight[body], Solid.rounding[body]];
  const radius = Look.size[body] || BALL_RADIUS;
  return [radius, radius, radius];
}
