import type { Frame } from "../match/frame";
import { TICKS_PER_SECOND } from "../sim/court";
import type { GameEvent } from "../sim/events";
import { matchState } from "../sim/world";

/** Notes played one after another, in semitones above A4. */
export interface Sound {
  readonly notes: readonly number[];
  readonly secondsEach: number;
  readonly loudness: number;
  readonly wave: OscillatorType;
}

/** A major pentatonic scale over two octaves: any run of it is a tune. */
const RALLY_SCALE = [-2, 0, 2, 5, 7, 10, 12, 14, 17, 19, 22];

function sound(notes: number[], secondsEach: number, loudness: number, wave: OscillatorType = "triangle"): Sound {
  return { notes, secondsEach, loudness, wave };
}

export const CHIME = sound([10, 17, 10, 17], 0.16, 0.9);

export function soundFor({ type, side }: GameEvent, { world, localSides }: Frame): Sound {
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
    case "shieldHit":
      return sound([17, 5], 0.06, 0.5, "sawtooth");
    case "blockHit":
      return sound([-19, -12], 0.03, 0.8);
    case "bumperHit":
      return sound([3, 15], 0.04, 0.8, "sine");
    case "brickBroken":
      return sound([19, 12, 7], 0.025, 0.7, "square");
    case "fieldEntered":
      return sound([-17, -15, -12], 0.06, 0.35, "sine");
    case "portalUsed":
      return sound([24, 12, 0, 12, 24], 0.025, 0.6, "sine");
    case "goal":
      return isBadNews ? sound([-9, -16], 0.14, 0.5, "sawtooth") : sound([5, 10, 17], 0.08, 0.8);
    case "levelChanged":
      return sound([-2, 2, 5, 10, 14], 0.07, 0.8);
    case "powerUpAppeared":
      return sound([22], 0.1, 0.2, "sine");
    case "powerUpCollected":
      return sound([14, 17, 22], 0.05, 0.6, "sine");
    case "matchWon":
      return isBadNews ? sound([2, 1, 0, -5], 0.24, 0.8) : sound([-2, 2, 5, 10, 5, 10, 14, 22], 0.12, 0.9);
  }
}
