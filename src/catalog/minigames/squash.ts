import {
  colour,
  defineFeature,
  LEFT,
  lengthOf,
  MATCH,
  NOBODY,
  paddleOf,
  RIGHT,
  real,
  scoreOf,
  serveAgain,
  sound,
  type World,
  whole,
} from "pong-ecs";

const WALL_X = 300;
/** Nobody is expected to get this far, but a game must be able to end. */
const PERFECT_RALLY = 60;
/** Every so many returns get a fanfare. */
const MILESTONE = 10;
/** The random stream that replays of this game depend on. */
const STREAM = -2020702409;

const components = { Attempts: { left: whole(0, 99, 3) }, FrontWall: {} };
const tuning = {
  squash: {
    speed: real(100, 2000, 480, "units/s"),
    fasterEachHit: real(0, 200, 22, "units/s"),
    height: real(20, 600, 170, "units"),
    shorterEachHit: real(0, 50, 4, "units"),
  },
};
type Squash = World<typeof components, typeof tuning>;

export default defineFeature({
  name: "squash",
  minigame: {
    title: "Squash",
    hint: "Keep the rally going. Each return makes the ball faster and your paddle shorter.",
    players: 1,
    colours: { court: "#07191a", lines: "#2fb59a" },
    picture: { left: "M6 16v7", green: "M50 3v30", white: "M22 24h.1", grey: "M28 21l20-9" },
  },
  components,
  tuning,
  setUp(world): void {
    world.attach(MATCH, "Attempts");
    world.spawn({
      Position: { x: WALL_X },
      Solid: { halfWidth: 10, halfHeight: 400 },
      Look: { colour: colour("green"), glow: 20 },
      FrontWall: {},
    });
    fitToRally(world);
  },
  systems: [
    {
      name: "squash.score",
      about: "Keeps the longest rally as the score.",
      reads: ["MatchState"],
      writes: ["Score"],
      run(world): void {
        const { MatchState, Score } = world.components;
        const rally = MatchState.rally[MATCH];
        for (const ball of returnedBalls(world)) {
          Score.points[paddleOf(LEFT)] = Math.max(scoreOf(world, LEFT), rally);
          if (rally % MILESTONE === 0) world.emit("milestone", ball);
        }
      },
    },
    {
      name: "squash.tilt",
      about: "Tilts a level return, which would come straight back.",
      writes: ["Velocity"],
      run(world): void {
        const { Velocity } = world.components;
        for (const ball of returnedBalls(world))
          if (Velocity.y[ball] === 0) Velocity.y[ball] = (world.random(STREAM) < 0.5 ? -0.15 : 0.15) * Velocity.x[ball];
      },
    },
    {
      name: "squash.harden",
      about: "Makes the ball faster and the paddle shorter with each return.",
      writes: ["Velocity", "Paddle", "MatchState"],
      run(world): void {
        const { MatchState, Velocity } = world.components;
        const { speed, fasterEachHit } = world.rules.squash;
        for (const ball of returnedBalls(world)) {
          const change =
            (speed + fasterEachHit * MatchState.rally[MATCH]) / lengthOf(Velocity.x[ball], Velocity.y[ball]);
          Velocity.x[ball] *= change;
          Velocity.y[ball] *= change;
          fitToRally(world);
        }
      },
    },
    {
      name: "squash.serve",
      about: "Sends each serve toward the wall.",
      writes: ["Velocity"],
      run({ components: { Velocity }, events }): void {
        for (const { type, entity: ball } of events)
          if (type === "ballServed") Velocity.x[ball] = Math.abs(Velocity.x[ball]);
      },
    },
  ],
  goal(world, ball): void {
    const { Attempts, MatchState } = world.components;
    Attempts.left[MATCH] = Math.max(Attempts.left[MATCH] - 1, 0);
    MatchState.rally[MATCH] = 0;
    world.emit("rallyLost", ball);
    serveAgain(world, ball);
    fitToRally(world);
  },
  winner(world): number {
    if (scoreOf(world, LEFT) >= PERFECT_RALLY) return LEFT;
    return world.components.Attempts.left[MATCH] === 0 ? RIGHT : NOBODY;
  },
  hud: (world) => ({ Balls: world.components.Attempts.left[MATCH] }),
  events: {
    blockHit: { with: "FrontWall", sound: sound([-17, -5], 0.035, 0.9), ring: { size: 60, seconds: 0.3 }, shake: 0.15 },
    milestone: { sound: sound([12, 16, 19, 24], 0.06, 0.7, "sine"), ring: { size: 160, seconds: 0.6 } },
    rallyLost: { sound: sound([-5, -12, -17], 0.12, 0.6, "sawtooth"), sparks: { count: 24, speed: 600 }, shake: 1 },
  },
  drawings: [
    {
      query: ["FrontWall"],
      // The scoreboard, behind the wall.
      draw(pen, world): void {
        const x = (WALL_X + 640) / 2;
        const rally = world.components.MatchState.rally[MATCH];
        const [upX, upY] = [-pen.right.y, pen.right.x];
        pen.text(rally, x + 25 * upX, 25 * upY, { size: 170 });
        pen.text(`Longest ${scoreOf(world, LEFT)}`, x - 85 * upX, -85 * upY, { size: 34, colour: "grey" });
      },
    },
  ],
});

function returnedBalls({ events }: Squash): number[] {
  return events.filter(({ type }) => type === "paddleHit").map(({ entity }) => entity);
}

function fitToRally({ components: { MatchState, Paddle }, rules }: Squash): void {
  const { speed, height, shorterEachHit } = rules.squash;
  MatchState.serveSpeed[MATCH] = speed;
  Paddle.height[paddleOf(LEFT)] = Math.max(height - shorterEachHit * MatchState.rally[MATCH], 20);
}
