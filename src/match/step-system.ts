import type { Change } from "../ecs/inspect";
import { changesBetween, dumpWorld } from "../ecs/inspect";
import type { Command } from "../sim/command";
import { SCHEDULE } from "../sim/schedule";
import type { Match } from "./match";
import { WRITERS } from "./match";

export interface SystemStep {
  readonly system: string;
  readonly changes: Change[];
}

/** Runs the next system that is on, passes over those after it that are off, and says what it wrote. */
export function stepOneSystem(match: Match, commands: [Command, Command]): SystemStep {
  const { world } = match;
  const isNextOff = (): boolean => world.off.has(SCHEDULE[match.cursor].name);
  if (SCHEDULE.every(({ name }) => world.off.has(name)))
    throw new Error("Every sim system is off: switch one on first.");
  while (isNextOff()) match.stepSystem(...commands);

  const { name } = SCHEDULE[match.cursor];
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
