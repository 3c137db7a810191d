import type { World } from "./world";
import { matchOf } from "./world";

/** The ball speed at which the pressure is 1. Faster balls are harder, so rallies end. */
const REFERENCE_SPEED = 1000;
/** The rally that is as hard as that speed. Once a ball's speed is capped, only this ends a rally. */
const REFERENCE_RALLY = 10;

/** How hard a ball is. It scales the AI's error. Auto's ratings rest on it too, so its replays hold it fixed. */
export function pressureOf(world: World, ball: number): Readonly<typeof pressure> {
  const { MatchState, Velocity } = world.components;
  const speed = Math.abs(Velocity.x[ball]) + Math.abs(Velocity.y[ball]);
  pressure.factor = Math.max(speed / REFERENCE_SPEED, MatchState.rally[matchOf(world)] / REFERENCE_RALLY);
  return pressure;
}

/** Reused, since returning a fraction makes garbage. */
const pressure = { factor: 0.5 };
