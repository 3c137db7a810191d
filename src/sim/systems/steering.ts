import { type Command, goToHeight, isGoTo, pushShare } from "../command";
import { clamp, TICKS_PER_SECOND } from "../court";
import { defineSystem, type World } from "../world";

/** Closer than this, a paddle has arrived: chasing a rounding error would make it tremble. */
const ARRIVED = 1e-6;

export const steering = defineSystem({
  name: "steering",
  about: "Turns each paddle's command into a velocity, within that paddle's speed.",
  queries: { steered: ["PaddleControl", "Position", "Velocity"] },
  writes: ["Velocity", "PaddleControl"],
  run(world, { steered }): void {
    const { PaddleControl, Velocity } = world.components;
    for (const paddle of steered) {
      Velocity.y[paddle] = velocityFor(world, paddle, PaddleControl.command[paddle]);
      if (PaddleControl.stunned[paddle] > 0) PaddleControl.stunned[paddle]--;
    }
  },
});

export function velocityFor(world: World, paddle: number, command: Command): number {
  const { PaddleControl, Position } = world.components;
  if (PaddleControl.stunned[paddle] > 0) return 0;
  const topSpeed = PaddleControl.speed[paddle] * PaddleControl.speedFactor[paddle];
  if (!isGoTo(command)) return pushShare(command) * topSpeed;
  const distance = goToHeight(command) - Position.y[paddle];
  if (Math.abs(distance) < ARRIVED) return 0;
  const arriveNow = distance * TICKS_PER_SECOND;
  return PaddleControl.jumps[paddle] ? arriveNow : clamp(arriveNow, -topSpeed, topSpeed);
}
