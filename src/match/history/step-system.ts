import { type Change, changesBetween, dumpWorld } from "../../ecs/inspect";
import type { Command } from "../../sim/command";
import { type Match, WRITERS } from "../match";

export interface SystemStep {
  readonly system: string;
  readonly changes: Change[];
}

export const AT_THE_END = "This is the end of the match: seek back to step through it.";

/** Runs the next system that is on, passes over those after it that are off, and says what it wrote. */
export function stepOneSystem(match: Match, commands: [Command, Command]): SystemStep {
  const { world } = match;
  if (match.isOver) throw new Error(AT_THE_END);
  const isNextOff = (): boolean => world.off.has(world.schedule[match.cursor].name);
  if (world.schedule.every(({ name }) => world.off.has(name)))
    throw new Error("Every sim system is off: switch one on first.");
  while (isNextOff()) match.stepSystem(...commands);

  const { name } = world.schedule[match.cursor];
  let changes: Change[] = [];
  // Measured around the system alone, so that the start of a tick and recorded edits are not put down to it.
  let before = dumpWorld(world);
  match.afterWrite = (writer): void => {
    if (writer === WRITERS.beginTick) before = dumpWorld(world);
    if (writer === name) changes = changesBetween(before, dumpWorld(world));
  };
  try {
    match.stepSystem(...commands);
  } finally {
    match.afterWrite = undefined;
  }
  while (match.cursor > 0 && isNextOff()) match.stepSystem(...commands);
  return { system: name, changes };
}
