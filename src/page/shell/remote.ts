import type { Command } from "../../sim/command";
import type { World } from "../../sim/world";
import type { Point } from "../frame";

/** What the rest of the page knows of an online match, so that it needs none of the online code. */
export interface Remote {
  readonly world: World;
  /** The one to draw, which may be a little behind. */
  readonly shown: World;
  readonly hasBegun: boolean;
  /** The side that this player has, or NOBODY for a spectator. */
  readonly side: number;
  /** As in Frame. */
  readonly alpha: number;
  /** Sends and predicts what is due, and returns where to show the bodies. */
  advance(seconds: number, takeCommand: () => Command, held: Command): ReadonlyMap<number, Point>;
  /** Escape was pressed. */
  escape(): void;
  leave(): void;
}
