import {
  clamp,
  defineFeature,
  direction,
  FACE_REACH,
  isHit,
  MATCH,
  outward,
  real,
  TICKS_PER_SECOND,
  turn,
  turnBall,
  WALL_Y,
  type World,
} from "pong-ecs";

/** A pointer moves in jumps, once a frame. Smoothing twice by this share a tick leaves only the stroke. */
const SMOOTHING = 0.2;
const MIN_SPIN = 0.02;
const MIN_VISIBLE_SPIN = 0.08;
/** The share of its spin that a ball keeps when it meets a wall or a piece. */
const KEPT_AT_WALL = 0.5;
/** An AI with this much aiming error takes no notice of spin. One with none reads all of it. */
const BLIND_ERROR = 130;
const FORESEEN_STEPS = 24;

const components = {
  /** Curves a ball's flight: anticlockwise at 1, and clockwise at -1. */
  Spin: { rate: real(-1, 1, 0) },
  /** How fast a paddle has been moving lately, smoothed twice. That is the spin that it gives. */
  Stroke: { rough: real(-1e6, 1e6, 0, "units/s"), speed: real(-1e6, 1e6, 0, "units/s") },
};

const tuning = {
  curve: {
    /** At full spin. */
    bend: real(0, 10, 0.75, "radians/s"),
    /** The share of its spin that a ball loses in a second's worth of ticks, before compounding. */
    fade: real(0, 10, 0.8),
    /** How far full spin turns a ball as it leaves a wall. */
    grip: real(0, 1, 0.35, "radians"),
  },
};

type SpinWorld = World<typeof components, typeof tuning>;

export default defineFeature({
  name: "spin",
  components,
  tuning,
  options: { spin: "Spin" },
  adds: { when: ["spin"], ball: { Spin: {} }, paddle: { Stroke: {} } },
  systems: [
    {
      name: "spin",
      about: "A moving paddle spins the ball that it hits. Spin curves the flight, bites on a wall, and fades.",
      queries: { paddles: ["Stroke", "Position"], balls: ["Spin", "Velocity"] },
      reads: ["Previous", "MatchState"],
      writes: ["Stroke", "Spin", "Velocity"],
      run(world, { paddles, balls }): void {
        const { MatchState, Position, Previous, Spin, Stroke } = world.components;
        for (const paddle of paddles) {
          const speed = (Position.y[paddle] - Previous.y[paddle]) * TICKS_PER_SECOND;
          Stroke.rough[paddle] += (speed - Stroke.rough[paddle]) * SMOOTHING;
          Stroke.speed[paddle] += (Stroke.rough[paddle] - Stroke.speed[paddle]) * SMOOTHING;
        }
        if (balls.length === 0) return;

        const { bend, fade, grip } = world.rules.curve;
        for (const event of world.events) {
          const { type, entity: ball, side, other } = event;
          if (!world.has(ball, "Spin")) continue;
          // The left paddle, going up, brushes the ball's left side, and so spins it clockwise.
          if (type === "paddleHit")
            Spin.rate[ball] = outward(side) * clamp(Stroke.speed[other] / world.rules.paddleSpeed, -1, 1);
          else if (type === "goal") Spin.rate[ball] = 0;
          else if (isHit(event)) {
            if (type === "wallHit") turnBall(world, ball, Spin.rate[ball] * grip);
            Spin.rate[ball] *= KEPT_AT_WALL;
          }
        }
        const seconds = MatchState.ballPace[MATCH] / TICKS_PER_SECOND;
        for (const ball of balls) {
          if (Math.abs(Spin.rate[ball]) < MIN_SPIN) Spin.rate[ball] = 0;
          else turnBall(world, ball, Spin.rate[ball] * bend * seconds);
          Spin.rate[ball] *= 1 - fade * seconds;
        }
      },
    },
  ],
  aims: {
    Spin(world, ball, paddle, y): number {
      const noticed = Math.max(1 - world.components.AIControl.aimError[paddle] / BLIND_ERROR, 0);
      return curvedInterceptY(world, ball, paddle, noticed) ?? y;
    },
  },
  drawings: [
    {
      query: ["Spin", "Look", "Position"],
      onTop: true,
      // A long curved trail, and blades that whirl the way that it spins.
      draw(pen, world, ball): void {
        const rate = world.components.Spin.rate[ball];
        if (Math.abs(rate) < MIN_VISIBLE_SPIN || pen.isCrowded) return;
        pen.trail({ colour: "lime", stretch: 1 + 3 * Math.abs(rate), bend: rate * world.rules.curve.bend });
        const blade = { colour: "lime", opacity: Math.min(4 * Math.abs(rate), 1), fade: 0.1, taper: 0.3 } as const;
        for (let third = 0; third < 3; third++) {
          const angle = Math.sign(rate) * 16.8 * pen.seconds + (third * 2 * Math.PI) / 3;
          const [head, tail] = [direction(angle), direction(angle - Math.sign(rate) * 0.6 - 0.5 * rate)];
          pen.line(pen.x + 30 * tail.x, pen.y + 30 * tail.y, pen.x + 28 * head.x, pen.y + 28 * head.y, 6, blade);
        }
      },
    },
  ],
});

/** Follows the flight in coarse steps, with the share of its spin that has been noticed. Undefined if that is none. */
export function curvedInterceptY(world: SpinWorld, ball: number, paddle: number, noticed: number): number | undefined {
  const { Position, Spin, Velocity } = world.components;
  let rate = Spin.rate[ball] * noticed;
  if (rate === 0) return undefined;
  const { bend, fade, grip } = world.rules.curve;
  const stride = Math.max(Math.abs(Position.x[paddle] - Position.x[ball]) - FACE_REACH, 0) / FORESEEN_STEPS;
  let velocity = { x: Velocity.x[ball], y: Velocity.y[ball] };
  let y = Position.y[ball];
  for (let step = 0; step < FORESEEN_STEPS; step++) {
    const seconds = Math.min(stride / Math.abs(velocity.x), 1);
    velocity = turn(velocity, (rate * bend * seconds) / 2);
    y += velocity.y * seconds;
    velocity = turn(velocity, (rate * bend * seconds) / 2);
    rate *= Math.max(1 - fade * seconds, 0);
    if (Math.abs(y) <= WALL_Y) continue;
    y = clamp(2 * Math.sign(y) * WALL_Y - y, -WALL_Y, WALL_Y);
    velocity = turn({ x: velocity.x, y: -velocity.y }, rate * grip);
    rate *= KEPT_AT_WALL;
  }
  return y;
}
