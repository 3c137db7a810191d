import { bundleGuest } from "../../scripts/macros.cjs";
import type { Pen } from "../kit/presentation";
import type { MatchWorld } from "../match/assembly";
import { hudOf } from "../match/hooks";
import { startSandbox } from "./compile";

/** The page's sandbox, for the library and the command. */

let started: Promise<void> | undefined;

export function open(): Promise<void> {
  started ??= startSandbox(bundleGuest());
  return started;
}

const ignore = (): void => {};
const BLANK_PEN: Pen = {
  ...{ x: 0, y: 0, seconds: 0, recoil: 0, isCrowded: false, right: { x: 1, y: 0 } },
  ...{ box: ignore, disc: ignore, line: ignore, icon: ignore, text: ignore, hollow: ignore, trail: ignore },
};

/** Runs what a page would run for a frame, so that a fault in a drawing or the HUD is found too. */
export function drawBlank(world: MatchWorld): void {
  hudOf(world);
  for (const { query, drawAll } of world.assembly.drawings)
    drawAll?.(() => BLANK_PEN, world as never, world.query(...query));
}
