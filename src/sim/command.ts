import { clamp, HALF_HEIGHT } from "./court";

/**
 * What one paddle is told for one tick, as a small integer: all that a player, the AI, a replay or
 * the network gives the game. Values near zero push the paddle; higher ones name a height to go to.
 * The buttons that are down are in the bits above those.
 */
export type Command = number;

const FULL_PUSH = 32;
/** Half a unit is under two pixels on a 4K display. */
const STEPS_PER_UNIT = 2;
const CENTRE = FULL_PUSH + 1 + HALF_HEIGHT * STEPS_PER_UNIT;

/** What one unit of the buttons adds to a command: more than the range of all moves. */
const BUTTON_UNIT = 2048;

export const MAX_BUTTONS = 3;
export const ALL_BUTTONS = (1 << MAX_BUTTONS) - 1;
/** The command that leaves a paddle where it is. */
export const STILL: Command = 0;
export const MIN_COMMAND: Command = -FULL_PUSH;
export const MAX_COMMAND: Command = CENTRE + HALF_HEIGHT * STEPS_PER_UNIT;

/** Moves at a share of the paddle's speed, from -1 (down) to 1 (up). */
export function push(share: number): Command {
  return Math.round(clamp(share, -1, 1) * FULL_PUSH) | 0;
}

/** The command that sends a paddle to this height. */
export function goTo(y: number): Command {
  return (CENTRE + Math.round(clamp(y, -HALF_HEIGHT, HALF_HEIGHT) * STEPS_PER_UNIT)) | 0;
}

/** `buttons` has a bit for each button that is down, from the lowest up. */
export function withButtons(move: Command, buttons: number): Command {
  return move + buttons * BUTTON_UNIT;
}

export function buttonsIn(command: Command): number {
  return Math.floor((command - MIN_COMMAND) / BUTTON_UNIT);
}

export function moveIn(command: Command): Command {
  return command - buttonsIn(command) * BUTTON_UNIT;
}

export function isCommand(value: number): boolean {
  return value >= MIN_COMMAND && moveIn(value) <= MAX_COMMAND && buttonsIn(value) <= ALL_BUTTONS;
}

export function isGoTo(command: Command): boolean {
  return command > FULL_PUSH;
}

export function pushShare(command: Command): number {
  return command / FULL_PUSH;
}

export function goToHeight(command: Command): number {
  return (command - CENTRE) / STEPS_PER_UNIT;
}
