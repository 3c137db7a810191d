import type { Note } from "../sim/world";
import type { MatchWorld } from "./assembly/assembly";

export function describeFault({ feature, stopped, line, text }: Note): string {
  return `${stopped} was switched off, at line ${line} of ${feature}. ${text}`;
}

/** Where there is no page: prints what the features have logged, and throws if a part of one has been switched off. */
export function throwFaults(world: MatchWorld, log = console.log): void {
  const notes = world.notes.splice(0);
  for (const { stopped, text } of notes) if (!stopped) log(text);
  const fault = notes.find(({ stopped }) => stopped);
  if (fault) throw new Error(describeFault(fault));
}
