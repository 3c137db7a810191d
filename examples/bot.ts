import { defineFeature, firstToArrive, goTo, interceptY, LEFT, NO_ENTITY, paddleOf } from "pong-ecs";

/** How far from the paddle's centre it hits, in units. That is what gives its shots an angle. */
const OFF_CENTRE = 25;

/** Plays the left paddle. */
export default defineFeature({
  name: "bot",
  systems: [
    {
      name: "bot",
      about: "Commands the left paddle to meet the ball that will reach it first.",
      // After the players and the AI have given their commands, and before steering obeys them.
      after: "ai",
      queries: { paddles: ["Paddle", "PaddleControl"] },
      reads: ["Ball", "Position", "Velocity"],
      writes: ["PaddleControl"],
      run(world, { paddles }): void {
        const { PaddleControl, Velocity } = world.components;
        const paddle = paddleOf(LEFT);
        if (!paddles.includes(paddle)) return;
        const ball = firstToArrive(world, paddle);
        const isComing = ball !== NO_ENTITY && Velocity.x[ball] < 0;
        PaddleControl.command[paddle] = goTo(isComing ? interceptY(world, ball, paddle) + OFF_CENTRE : 0);
      },
    },
  ],
});
