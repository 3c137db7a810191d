import { WARNING_TICKS } from "../../kit/feature";
import { type Sound, sound } from "../../kit/presentation";
import { cueFor } from "../../match/assembly/assembly";
import { TICKS_PER_SECOND } from "../../sim/court";
import type { GameEvent } from "../../sim/events";
import { matchState, paddleOf } from "../../sim/state";
import type { Frame } from "../frame";

/** A major pentatonic scale over two octaves: any run of it is a tune. */
const RALLY_SCALE = [-2, 0, 2, 5, 7, 10, 12, 14, 17, 19, 22];

export const CHIME = sound([10, 17, 10, 17], 0.16, 0.9);

/** A feature's sound for the event, or else plain Pong's. */
export function soundFor(event: GameEvent, frame: Frame): Sound | undefined {
  return cueFor(frame.world, event).sound ?? plainSoundFor(event, frame);
}

function plainSoundFor({ type, side }: GameEvent, { world, localSides }: Frame): Sound | undefined {
  const isBadNews = localSides.length === 1 && side !== localSides[0];
  switch (type) {
    case "countdownTicked":
      return sound([-2 + 2 * Math.floor(world.tick / TICKS_PER_SECOND)], 0.12, 0.6);
    case "matchStarted":
      return sound([10], 0.35, 0.7);
    case "ballServed":
      return sound([-7, -2], 0.04, 0.35, "sine");
    case "wallHit":
      return sound([-14], 0.07, 0.6);
    case "paddleHit":
      return sound([RALLY_SCALE[Math.min(matchState(world, "rally"), RALLY_SCALE.length - 1)]], 0.11, 1);
    case "paddleEndHit":
      return sound([-9], 0.06, 0.7);
    case "goal":
      return isBadNews ? sound([-9, -16], 0.14, 0.5, "sawtooth") : sound([5, 10, 17], 0.08, 0.8);
    case "levelChanged":
      return sound([-2, 2, 5, 10, 14], 0.07, 0.8);
    case "matchWon":
      return isBadNews ? sound([2, 1, 0, -5], 0.24, 0.8) : sound([-2, 2, 5, 10, 5, 10, 14, 22], 0.12, 0.9);
    default:
      return undefined;
  }
}

export const WARNING = sound([22, 19], 0.05, 0.3, "sine");

/** The whole seconds that are left of a player's power-up that is about to end, or 0. */
export function secondsToEnd({ world, localSides }: Frame): number {
  const timers = world.assembly.powerUps.flatMap(({ timer }) =>
    localSides.map((side) => world.components[timer[0]][timer[1]][paddleOf(side)]),
  );
  return Math.ceil(Math.max(0, ...timers.filter((ticks) => ticks <= WARNING_TICKS)) / TICKS_PER_SECOND);
}
