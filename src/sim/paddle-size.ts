import { clamp, HALF_HEIGHT, MIN_HALF_HEIGHT } from "./court";
import type { WorldReader } from "./state";

/** Brings a paddle's size into line with its `height`, if that has changed. A power-up's factor stays as it is. */
export function fitToHeight(world: WorldReader, paddle: number): void {
  const { Paddle, Solid } = world.components;
  if (Paddle.height[paddle] === Paddle.fittedTo[paddle]) return;
  const factor = Paddle.halfHeight[paddle] / Paddle.fittedTo[paddle];
  Paddle.fittedTo[paddle] = Paddle.height[paddle];
  Paddle.halfHeight[paddle] = clamp(factor * Paddle.height[paddle], MIN_HALF_HEIGHT, HALF_HEIGHT);
  if (world.has(paddle, "Solid")) Solid.halfHeight[paddle] = Paddle.halfHeight[paddle];
}

export function fitPaddles(world: WorldReader): void {
  for (const paddle of world.query("Paddle")) fitToHeight(world, paddle);
}
