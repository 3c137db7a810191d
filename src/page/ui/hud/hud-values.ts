import { hudOf } from "../../../match/assembly/hooks";
import { phaseOf } from "../../../sim/state";
import type { Frame } from "../../frame";

/** A value is worked out again after this many ticks. Each time costs a call into the sandbox. */
const FRESH_TICKS = 10;

/** The values that the features put in the HUD, for all who show or say them. */
export class HudValues {
  private last: { key: readonly unknown[]; values: Record<string, number | string> } | undefined;

  of({ world, isRunning }: Frame): Record<string, number | string> {
    if (!isRunning || phaseOf(world) === "over") return hudOf(world);
    const key = [world, world.assembly, Math.floor(world.tick / FRESH_TICKS)];
    if (!this.last || key.some((part, at) => part !== this.last?.key[at])) this.last = { key, values: hudOf(world) };
    return this.last.values;
  }
}
