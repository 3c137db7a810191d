import { type Command, STILL } from "../../sim/command";
import { LEFT, RIGHT } from "../../sim/court";
import type { Bindings } from "../storage/bindings";
import type { Device, DeviceHost, Player } from "./device";
import { Gamepads } from "./gamepads";
import { Keyboard } from "./keyboard";
import { Pointer } from "./pointer";

/** Every device, as one command for each player. The device that a player used last wins. */
export class Controls {
  readonly gamepads: Gamepads;
  private readonly keyboard: Keyboard;
  private readonly devices: Device[];
  private readonly latest = new Map<Player, Device>();

  constructor(page: Omit<DeviceHost, "used">, bindings: () => Bindings) {
    const host: DeviceHost = {
      ...page,
      used: (device, side) => this.latest.set(side, device).set("lone", device),
    };
    this.gamepads = new Gamepads(host);
    this.keyboard = new Keyboard(host, bindings);
    this.devices = [this.keyboard, this.gamepads, new Pointer(host)];
    // A native menu swallows the key-up. A key that is still held repeats, and so comes back.
    addEventListener("contextmenu", () => this.keyboard.release());
  }

  /** What a player is asking for right now. */
  peek(player: Player): Command {
    return this.latest.get(player)?.command(player) ?? STILL;
  }

  /** The left and right commands for one tick. A lone player's is offered to both paddles. */
  take(isLone: boolean): [Command, Command] {
    const commands: [Command, Command] = [this.peek(isLone ? "lone" : LEFT), this.peek(isLone ? "lone" : RIGHT)];
    this.keyboard.forgetTaps();
    return commands;
  }

  release(): void {
    for (const device of this.devices) device.release();
  }
}
