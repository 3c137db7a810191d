import type { Command } from "../../sim/command";
import type { Side } from "../../sim/court";
import type { Buttons, Player } from "./buttons";
import type { Presses } from "./presses";

export interface Device {
  command(player: Player): Command;
}

/** What the devices need to know about the page, and how they report that they were used. */
export interface DeviceHost {
  /** The court's point under a point of the window. It may lie outside the court. */
  toCourt(clientX: number, clientY: number): { x: number; y: number };
  /** Which way along the court's y the screen's right points: 0 unless the court is turned. */
  rightward(): number;
  readonly presses: Presses;
  readonly buttons: Buttons;
  used(device: Device, side: Side): void;
}
