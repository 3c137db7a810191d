import {
  BALLS,
  clamp,
  colour,
  defineFeature,
  direction,
  lengthOf,
  real,
  sound,
  TICKS_PER_SECOND,
  turnBall,
} from "pong-ecs";

/** The most that one field turns a ball in a tick, in radians. */
const SHARPEST_TURN = 0.1;
const pull = real(-1e5, 1e5, 0, "units/s²");

/** A current or a well. */
export default defineFeature({
  name: "forceField",
  components: {
    /** Bends the flight of a ball within its radius, toward (x, y) and toward its centre. */
    ForceField: { radius: real(1, 2000, 120, "units"), x: pull, y: pull, inward: pull },
  },
  prefabs: { field: { Position: {}, ForceField: { y: 900 }, Look: { colour: colour("green"), size: 4, glow: 0 } } },
  systems: [
    {
      name: "forceField",
      about: "Bends the flight of each ball that is in a field. It never changes a ball's speed.",
      queries: { fields: ["ForceField", "Position"], balls: BALLS },
      reads: ["Previous", "passes"],
      writes: ["Velocity"],
      run(world, { fields, balls }): void {
        const { ForceField, Position, Previous, Velocity } = world.components;
        for (const field of fields) {
          const distanceFrom = ({ x, y }: typeof Position, ball: number): number =>
            lengthOf(Position.x[field] - x[ball], Position.y[field] - y[ball]);
          for (const ball of balls) {
            const distance = distanceFrom(Position, ball);
            if (distance > ForceField.radius[field] || world.passes(ball, field)) continue;
            if (distanceFrom(Previous, ball) > ForceField.radius[field])
              world.emit("fieldEntered", ball, { other: field });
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
    },
  ],
  kinds: { field: "ForceField" },
  events: { fieldEntered: { sound: sound([-17, -15, -12], 0.06, 0.35, "sine") } },
  drawings: [
    {
      query: ["ForceField", "Look", "Position"],
      // A dotted rim, and arrowheads that drift with the pull. A filled disc would cost a software renderer far more.
      draw(pen, { components: { ForceField } }, id): void {
        const radius = ForceField.radius[id];
        for (let dot = 0; dot < 24; dot++) {
          const { x, y } = direction((dot * Math.PI) / 12);
          pen.disc(pen.x + radius * x, pen.y + radius * y, 3, { opacity: 0.7 });
        }
        const inward = ForceField.inward[id];
        const strength = lengthOf(ForceField.x[id], ForceField.y[id]);
        const isWell = Math.abs(inward) > strength;
        const current = strength ? { x: ForceField.x[id] / strength, y: ForceField.y[id] / strength } : direction(0);
        for (let index = 0; index < (isWell ? 12 : 9); index++) {
          const along = (pen.seconds * 0.35 + (isWell ? (index % 2) / 2 : (index % 3) / 3) + 0.17) % 1;
          const { x, y } = isWell ? direction(((index >> 1) * Math.PI) / 3) : current;
          const ahead = radius * (!isWell ? 1.5 * along - 0.7 : 0.75 * along + (inward > 0 ? -0.85 : 0.25));
          const aside = isWell ? 0 : (radius * (Math.floor(index / 3) - 1)) / 2;
          const [tipX, tipY] = [pen.x + ahead * x - aside * y, pen.y + ahead * y + aside * x];
          const style = { opacity: 0.8 * direction(Math.PI * along).y };
          for (const barb of [-15.8, 15.8])
            pen.line(tipX - 15.3 * x - barb * y, tipY - 15.3 * y + barb * x, tipX, tipY, 5, style);
        }
      },
    },
  ],
});
