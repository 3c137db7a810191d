import { NO_ENTITY } from "../../../ecs/ids";
import { BALL_RADIUS, FACE_REACH, WALL_Y } from "../../../sim/court";
import { isHit } from "../../../sim/events";
import { fitPaddles } from "../../../sim/paddle-size";
import { phaseOf, radiusOfBall } from "../../../sim/state";
import type { System, World } from "../../../sim/world";
import { type Derive, derive, type OldKit } from "../../assembly/assembly";
import { type Difference, kitHas } from "./old-kits";
import { withOldLeaders } from "./old-order";

/** Today's systems, with what an earlier kit did differently put around them. */

const CHANGES: [system: string, Difference, change: (system: System) => System][] = [
  ["movement", "movement resizes the paddles", resizingFirst],
  ["scoring", "a ball flies past the edge in the countdown", idleInTheCountdown],
  ["collision", "a contact with a paddle's end outlasts a jump to mid-court", keepingContacts],
];

export function deriveAs(kit: OldKit): Derive {
  const changed = (system: System): System => {
    const [, , change] = CHANGES.find(([name, difference]) => name === system.name && kitHas(kit, difference)) ?? [];
    return change?.(system) ?? system;
  };
  const hasOldSort = kitHas(kit, "a system may run before a member of the group that it follows");
  return (rules, features) => {
    const today = derive(rules, hasOldSort ? withOldLeaders(features) : features);
    return {
      ...today,
      kit,
      features,
      schedule: today.schedule.map(changed),
      // A system in movement's place is newer than any old kit, and counts on today's way.
      ...(kitHas(kit, "movement resizes the paddles") &&
        today.schedule.some(({ name }) => name === "movement") && { fitPaddles: (): void => {} }),
    };
  };
}

function resizingFirst(movement: System): System {
  return {
    ...movement,
    writes: [...movement.writes, "Paddle", "Solid"],
    run(world, lists): void {
      fitPaddles(world);
      movement.run(world, lists);
    },
  };
}

function idleInTheCountdown(scoring: System): System {
  return {
    ...scoring,
    run(world, lists): void {
      if (phaseOf(world) !== "countdown") scoring.run(world, lists);
    },
  };
}

function keepingContacts(collision: System): System {
  return {
    ...collision,
    run(world, lists): void {
      const { Ball, Position } = world.components;
      const contacts = lists.balls
        .filter((ball) => Ball.touching[ball] !== NO_ENTITY)
        .map((ball) => ({ ball, paddle: Ball.touching[ball], x: Position.x[ball], y: Position.y[ball] }));
      const earlierEvents = world.events.length;
      collision.run(world, lists);
      for (const { ball, paddle, x, y } of contacts) {
        const hasHit = world.events.slice(earlierEvents).some((event) => isHit(event) && event.entity === ball);
        const isUntouched = !hasHit && Position.x[ball] === x && Position.y[ball] === y;
        if (isUntouched && radiusOfBall(world, ball) === BALL_RADIUS && !isNearAnEdge(world, ball))
          Ball.touching[ball] = paddle;
      }
    },
  };
}

/** A paddle's lane reaches at least this far from the net. */
const LANE_X = 588.5;

/** Whether a ball's line in this tick came near a wall or the paddles' lanes. */
function isNearAnEdge(world: World, ball: number): boolean {
  const { Position, Previous } = world.components;
  let frontX = LANE_X - BALL_RADIUS;
  let backX = LANE_X;
  for (const paddle of world.query("Paddle")) {
    frontX = Math.min(frontX, Math.abs(Position.x[paddle]) - FACE_REACH);
    backX = Math.max(backX, Math.abs(Position.x[paddle]) + FACE_REACH);
  }
  const start = Math.abs(Previous.x[ball]);
  const isInFront = start < frontX && Math.abs(Position.x[ball]) < frontX;
  const hasPassed = start > backX && Position.x[ball] / Previous.x[ball] > 1;
  return !(isInFront || hasPassed) || Math.max(Math.abs(Previous.y[ball]), Math.abs(Position.y[ball])) >= WALL_Y;
}
