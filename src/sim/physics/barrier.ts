import { BALL_RADIUS } from "../court";
import type { World } from "../world";

/** A Barrier's face, as the line that a ball's centre is on when it touches it. */
class Face {
  isUpright = false;
  /** 1 if its front is toward the higher coordinates, or else -1. */
  front = 0;
  line = 0;

  load(world: World, barrier: number): this {
    const { Barrier, Position, Solid } = world.components;
    const facing = Barrier.facing[barrier] | 0;
    this.isUpright = facing % 2 === 0;
    this.front = facing < 2 ? 1 : -1;
    const halfThickness = this.isUpright ? Solid.halfWidth[barrier] : Solid.halfHeight[barrier];
    this.line =
      (this.isUpright ? Position.x[barrier] : Position.y[barrier]) + this.front * (halfThickness + BALL_RADIUS);
    return this;
  }
}

/** Working space. */
export const face = new Face();
