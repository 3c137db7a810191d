import type { Vector } from "../../kit/geometry";
import type { Assembly, MatchWorld } from "../../match/assembly/assembly";
import { TICKS_PER_SECOND } from "../../sim/court";
import type { GameEvent } from "../../sim/events";
import { MATCH } from "../../sim/state";
import type { SavedWorld } from "../../sim/world";

/** Longer than the view is ever behind the prediction. */
const MEMORY_TICKS = 2 * TICKS_PER_SECOND;

export interface BodyState extends Vector {
  readonly vx: number;
  readonly vy: number;
  readonly isWaiting: boolean;
  /** The body got here by a goal or a portal, and not along a line. */
  readonly hasJumped: boolean;
}

interface BufferedTick {
  readonly snapshot: SavedWorld<Assembly>;
  readonly bodies: Map<number, BodyState>;
  readonly events: GameEvent[];
}

/** The last few ticks: confirmed ones, and after them predicted ones, which each correction writes over. */
export class TickBuffer {
  newest = 0;
  private readonly entries = new Map<number, BufferedTick>();

  note(world: MatchWorld): void {
    const { Ball, MatchState, Position, Previous, Velocity } = world.components;
    const pace = MatchState.ballPace[MATCH];
    const bodies = new Map<number, BodyState>();
    for (const id of [...world.query("Ball"), ...world.query("Paddle")]) {
      const before = this.at(world.tick - 1)?.bodies.get(id);
      const hasJumped = before?.x !== Previous.x[id] || before.y !== Previous.y[id];
      const [vx, vy] = [Velocity.x[id] * pace, Velocity.y[id] * pace];
      bodies.set(id, { x: Position.x[id], y: Position.y[id], vx, vy, isWaiting: Ball.wait[id] > 0, hasJumped });
    }
    const { events } = world;
    this.entries.set(world.tick, { snapshot: world.save(), bodies, events }).delete(world.tick - MEMORY_TICKS);
    this.newest = world.tick;
  }

  /** Whether what was noted for this world's tick has as many events, and these bodies in the same places. */
  agreesWith({ tick, events, components: { Position } }: MatchWorld, ids: readonly number[]): boolean {
    const noted = this.at(tick);
    const isInPlace = (id: number): boolean =>
      noted?.bodies.get(id)?.x === Position.x[id] && noted.bodies.get(id)?.y === Position.y[id];
    return noted?.events.length === events.length && ids.every(isInPlace);
  }

  at(tick: number): BufferedTick | undefined {
    return this.entries.get(tick);
  }

  /** Where a body is at a time between two ticks. */
  placeOf(id: number, time: number): BodyState | undefined {
    const tick = Math.ceil(time);
    const [from, to] = [tick - 1, tick].map((each) => this.at(each)?.bodies.get(id));
    if (!from || !to || to.hasJumped) return to;
    const back = tick - time;
    return { ...to, x: to.x + (from.x - to.x) * back, y: to.y + (from.y - to.y) * back };
  }
}
