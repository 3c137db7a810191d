import { NO_ENTITY } from "../src/ecs/ids";
import { goTo, push } from "../src/sim/command";
import { type Side, TICKS_PER_SECOND } from "../src/sim/court";
import { firstToArrive } from "../src/sim/physics/prediction";
import { paddleOf } from "../src/sim/state";
import { gaussian, mostUrgent, type Script } from "./scripted-player";

export interface Habits {
  readonly device: "mouse" | "keys";
  /** How old the place is at which it sees the ball. People take about 110 ms to correct a movement's direction. */
  readonly delayMs: number;
  /** How far ahead of that place it aims. */
  readonly leadMs: number;
  /** The standard deviation of its aim, in units, drawn afresh for each shot. */
  readonly tremor: number;
}

/** In order of skill for each device. */
export const SCRIPTED_FOLLOWERS = {
  "mouse, hopeless": { device: "mouse", delayMs: 300, leadMs: 0, tremor: 30 },
  "mouse, newcomer": { device: "mouse", delayMs: 150, leadMs: 0, tremor: 15 },
  "mouse, practised": { device: "mouse", delayMs: 150, leadMs: 100, tremor: 14 },
  "mouse, sharp": { device: "mouse", delayMs: 110, leadMs: 110, tremor: 12 },
  "keys, hopeless": { device: "keys", delayMs: 300, leadMs: 0, tremor: 30 },
  "keys, newcomer": { device: "keys", delayMs: 200, leadMs: 60, tremor: 18 },
  "keys, practised": { device: "keys", delayMs: 150, leadMs: 100, tremor: 15 },
  "keys, sharp": { device: "keys", delayMs: 110, leadMs: 130, tremor: 12 },
} as const satisfies Record<string, Habits>;

/** People take about 200 ms to correct a movement's speed: this much longer than its direction. */
const SPEED_LAG_MS = 90;
/** A key is let go this near to the aim, in units. */
const NEAR_ENOUGH = 12;
const TREMOR_STREAM = 103;

/** A stand-in for a person who follows the ball with their eyes, and predicts no bounce. */
export function scriptedFollower({ device, delayMs, leadMs, tremor }: Habits, side: Side): Script {
  const delayed = (ms: number): ((value: number) => number) => {
    const line = new Array<number>(Math.round((ms / 1000) * TICKS_PER_SECOND)).fill(0);
    return (value) => (line.push(value) && line.shift()) || 0;
  };
  const [seenHeight, seenSpeed] = [delayed(delayMs), delayed(delayMs + SPEED_LAG_MS)];
  let [watched, error] = [NO_ENTITY, 0];
  return (world) => {
    const { Position, Velocity } = world.components;
    const paddle = paddleOf(side);
    const incoming = mostUrgent(world, paddle);
    if (incoming !== watched) [watched, error] = [incoming, gaussian(world, TREMOR_STREAM, side) * tremor];
    const ball = incoming || firstToArrive(world, paddle);
    const aim = seenHeight(Position.y[ball] + error) + (seenSpeed(Velocity.y[ball]) * leadMs) / 1000;
    if (device === "mouse") return goTo(aim);
    const gap = aim - Position.y[paddle];
    return push(Math.abs(gap) > NEAR_ENOUGH ? Math.sign(gap) : 0);
  };
}
