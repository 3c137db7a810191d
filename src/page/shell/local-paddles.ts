import { dequal } from "dequal/lite";
import type { Vector } from "../../kit/geometry";
import { type Command, goToHeight, isGoTo, moveIn, STILL } from "../../sim/command";
import { clamp, HALF_HEIGHT, type Side, TICKS_PER_SECOND } from "../../sim/court";
import { paddleOf } from "../../sim/state";
import { velocityFor } from "../../sim/systems/steering";
import type { World } from "../../sim/world";

/** The systems that carry a player's command to the paddle's position, if they run in this order. */
const CHAIN = ["input", "steering", "movement"];
/** The share of its lead that a stopped paddle keeps each frame. Dropping it at once would look like a twitch. */
const SETTLING = 0.6;

/** Shows a player's own paddle ahead of the last tick, where the others are shown behind it. */
export class LocalPaddles {
  private readonly leads = [0, 0];

  /** `ticksAhead` is how far real time has run past the world's last tick. */
  place(
    world: World,
    sides: readonly Side[],
    commandOf: (side: Side) => Command,
    ticksAhead: number,
  ): Map<number, Vector> {
    const { Paddle, PaddleControl, Position } = world.components;
    const placed = new Map<number, Vector>();
    const links = world.schedule.map(({ name }) => name).filter((name) => CHAIN.includes(name) && !world.off.has(name));
    if (!dequal(links, CHAIN)) return placed;
    for (const side of sides) {
      const paddle = paddleOf(side);
      if (!world.has(paddle, "PaddleControl") || !world.has(paddle, "Velocity") || !world.has(paddle, "Rail")) continue;
      if (!hasObeyed(world, side)) continue;
      const command = PaddleControl.stunned[paddle] > 0 ? STILL : commandOf(side);
      const stride = velocityFor(world, paddle, command) / TICKS_PER_SECOND;
      if (isGoTo(command)) {
        const reach = PaddleControl.jumps[paddle] ? Infinity : Math.abs(stride) * ticksAhead;
        this.leads[side] = clamp(goToHeight(command) - Position.y[paddle], -reach, reach);
      } else {
        this.leads[side] = stride === 0 ? this.leads[side] * SETTLING : stride * ticksAhead;
      }
      const limit = HALF_HEIGHT - Paddle.halfHeight[paddle];
      placed.set(paddle, { x: Position.x[paddle], y: clamp(Position.y[paddle] + this.leads[side], -limit, limit) });
    }
    return placed;
  }
}

/** Whether the paddle went where its player sent it in the last tick. If a system had a say, there is no telling where it goes next. */
function hasObeyed(world: World, side: Side): boolean {
  const { Paddle, PaddleControl, Position, Previous, Velocity } = world.components;
  const paddle = paddleOf(side);
  const limit = HALF_HEIGHT - Paddle.halfHeight[paddle];
  const command = moveIn(world.commands[side]);
  const isAtOnce = isGoTo(command) && PaddleControl.jumps[paddle] > 0 && PaddleControl.stunned[paddle] === 0;
  const expected = isAtOnce ? goToHeight(command) : Previous.y[paddle] + Velocity.y[paddle] / TICKS_PER_SECOND;
  return PaddleControl.command[paddle] === command && Math.abs(clamp(expected, -limit, limit) - Position.y[paddle]) < 1;
}
