import {
  BALLS,
  COUNTDOWN_TICKS,
  clockTime,
  colour,
  defineFeature,
  hasPassedWithin,
  LEFT,
  NOBODY,
  paddleOf,
  RIGHT,
  scoreOf,
  serveAgain,
  sound,
  TICKS_PER_SECOND,
} from "pong-ecs";

const PULL = 500;
const LIFT = 380;
const END = COUNTDOWN_TICKS + 60 * TICKS_PER_SECOND;

export default defineFeature({
  name: "coins",
  minigame: { title: "Coins", hint: "Lift the ball through ten coins in a minute.", players: 1, turns: false },
  buttons: { lift: "Lift" },
  components: { Coin: {} },
  setUp(world): void {
    world.spawn({ Position: { x: 200, y: 100 }, Look: { colour: colour("yellow"), size: 30, outline: 6 }, Coin: {} });
    world.spawn({ Position: { x: 660 }, Solid: { halfWidth: 30, halfHeight: 400 }, Look: {} });
  },
  systems: [
    {
      name: "gravity",
      about: "Pulls each ball in play toward the floor.",
      queries: { balls: BALLS },
      writes: ["Velocity"],
      run(world, { balls }): void {
        const { Ball, Velocity } = world.components;
        for (const ball of balls) {
          if (Ball.wait[ball] > 0) continue;
          Velocity.y[ball] -= PULL / TICKS_PER_SECOND;
          if (world.pressed(LEFT, "lift")) Velocity.y[ball] = LIFT;
        }
      },
    },
    {
      name: "coins",
      queries: { balls: BALLS, coins: ["Coin", "Position"] },
      run(world, { balls, coins }): void {
        const { Position, Score } = world.components;
        for (const coin of coins) {
          if (!balls.some((ball) => hasPassedWithin(world, ball, coin, 50))) continue;
          world.emit("coinTaken", coin);
          Score.points[paddleOf(LEFT)]++;
          Position.x[coin] = 800 * world.random() - 400;
          Position.y[coin] = 500 * world.random() - 250;
        }
      },
    },
  ],
  events: { coinTaken: { sound: sound([12, 19], 0.06, 0.6), sparks: { count: 16, speed: 400 }, shake: 0.2 } },
  goal: (world, ball) => serveAgain(world, ball),
  winner: (world) => (scoreOf(world, LEFT) >= 10 ? LEFT : world.tick >= END ? RIGHT : NOBODY),
  hud: (world) => ({ Time: clockTime(END - world.tick) }),
});
