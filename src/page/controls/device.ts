import type { Command } from "../../sim/command";
import type { Side } from "../../sim/court";
import type { Buttons, Player } from "./buttons";

export interface Device {
  command(player: Player): Command;
  /** Lets go of everything, as when the window loses focus and no key-up will come. */
  release(): void;
}

/** What the devices need to know about the page, and how they report that they were used. */
export interface DeviceHost {
  /** False in a menu, where the devices must not steer. */
  isSteering(): boolean;
  /** The court's point under a point of the window. It may lie outside the court. */
  toCourt(clientX: number, clientY: number): { x: number; y: number };
  /** Which way along the court's y the screen's right points: 0 unless the court is turned. */
  rightward(): number;
  readonly buttons: Buttons;
  used(device: Device, side: Side): void;
}
