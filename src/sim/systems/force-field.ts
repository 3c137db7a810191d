import { ascending } from "../../ecs/world";
import { clamp, NOBODY, TICKS_PER_SECOND } from "../court";
import { lengthOf } from "../physics/nearness";
import { turnBall } from "../physics/turn";
import { BALLS, defineSystem } from "../world";
import { isHurried } from "./hurry";

/** The most that one field turns a ball in a tick, in radians. */
const SHARPEST_TURN = 0.1;

/** Bends the flight of each ball that is in a field. It never changes a ball's speed. */
export const forceField = defineSystem({
  name: "forceField",
  queries: { fields: ["ForceField", "Position"], balls: BALLS },
  reads: ["Previous", "Hurry"],
  writes: ["Velocity"],
  run(world, { fields, balls }): void {
    if (fields.length === 0) return;
    const { ForceField, Position, Previous, Velocity } = world.components;
    for (const field of ascending(fields)) {
      const distanceFrom = ({ x, y }: typeof Position, ball: number): number =>
        lengthOf(Position.x[field] - x[ball], Position.y[field] - y[ball]);
      for (const ball of balls) {
        const distance = distanceFrom(Position, ball);
        if (distance > ForceField.radius[field] || isHurried(world, ball)) continue;
        if (distanceFrom(Previous, ball) > ForceField.radius[field])
          world.events.emit("fieldEntered", ball, NOBODY, field);
        const inward = ForceField.inward[field] / Math.max(distance, 1);
        const pullX = ForceField.x[field] + inward * (Position.x[field] - Position.x[ball]);
        const pullY = ForceField.y[field] + inward * (Position.y[field] - Position.y[ball]);
        const [x, y] = [Velocity.x[ball], Velocity.y[ball]];
        // Only the part of the pull that is across the flight counts.
        const angle = (x * pullY - y * pullX) / Math.max(x * x + y * y, 1) / TICKS_PER_SECOND;
        turnBall(world, ball, clamp(angle, -SHARPEST_TURN, SHARPEST_TURN));
      }
    }
  },
});
