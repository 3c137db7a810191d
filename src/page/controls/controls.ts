import { type Command, STILL, withButtons } from "../../sim/command";
import { LEFT, RIGHT } from "../../sim/court";
import type { Bindings } from "../storage/bindings";
import type { Player } from "./buttons";
import { Buttons } from "./buttons";
import type { Device, DeviceHost } from "./device";
import { Gamepads } from "./gamepads";
import { Keyboard } from "./keyboard";
import { Pointer } from "./pointer";

/** Every device, as one command for each player. The device that a player used last wins. */
export class Controls {
  readonly buttons: Buttons;
  readonly gamepads: Gamepads;
  private readonly keyboard: Keyboard;
  private readonly devices: Device[];
  private readonly latest = new Map<Player, Device>();

  constructor(page: Omit<DeviceHost, "used" | "buttons">, bindings: () => Bindings, buttonCount: () => number) {
    this.buttons = new Buttons(buttonCount);
    const host: DeviceHost = {
      ...page,
      buttons: this.buttons,
      used: (device, side) => this.latest.set(side, device).set("lone", device),
    };
    this.gamepads = new Gamepads(host);
    this.keyboard = new Keyboard(host, bindings);
    this.devices = [this.keyboard, this.gamepads, new Pointer(host)];
    // A native menu swallows the key-up. A key that is still held repeats, and so comes back.
    // With a second button, a right click is that button, and opens no menu.
    addEventListener(
      "contextmenu",
      (event) => (event.defaultPrevented && this.buttons.count() > 1) || this.keyboard.release(),
    );
  }

  /** The move that a player is asking for right now. */
  peek(player: Player): Command {
    return this.latest.get(player)?.command(player) ?? STILL;
  }

  /** The left and right commands for one tick. A lone player's is offered to both paddles. */
  take(isLone: boolean): [Command, Command] {
    const [left, right, lone] = ([LEFT, RIGHT, "lone"] as const).map((player) =>
      withButtons(this.peek(player), this.buttons.take(player)),
    );
    this.keyboard.forgetTaps();
    return isLone ? [lone, lone] : [left, right];
  }

  release(): void {
    for (const device of this.devices) device.release();
    this.buttons.release();
  }
}
