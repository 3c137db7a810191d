import { type Command, STILL, withButtons } from "../../sim/command";
import { LEFT, RIGHT, type Side } from "../../sim/court";
import type { Bindings } from "../storage/bindings";
import type { Player } from "./buttons";
import { Buttons } from "./buttons";
import type { Device, DeviceHost } from "./device";
import { Gamepads } from "./gamepads";
import { Keyboard } from "./keyboard";
import { PagePresses } from "./page-presses";
import { Pointer } from "./pointer";
import { Presses } from "./presses";

interface ControlsHost extends Pick<DeviceHost, "toCourt" | "rightward"> {
  /** The name of the menu that is up, if any. */
  menu(): string | undefined;
  buttonCount(): number;
}

/** Every device, as one command for each player. The device that a player used last wins. */
export class Controls {
  readonly presses: Presses;
  readonly pagePresses: PagePresses;
  readonly buttons: Buttons;
  readonly gamepads: Gamepads;
  readonly pointer: Pointer;
  private readonly keyboard: Keyboard;
  private readonly latest = new Map<Player, Device>();

  constructor(page: ControlsHost, bindings: () => Bindings) {
    const presses = new Presses(page.menu);
    this.presses = presses;
    // First, so that each press has its owner before a device hears of it.
    this.pagePresses = new PagePresses(presses);
    this.buttons = new Buttons(page.buttonCount, presses);
    const used = (device: Device, side: Side): void => {
      this.latest.set(side, device).set("lone", device);
      if (device !== this.pointer) this.pointer.rest();
    };
    const host: DeviceHost = { ...page, presses, buttons: this.buttons, used };
    this.gamepads = new Gamepads(host);
    this.keyboard = new Keyboard(host, bindings);
    this.pointer = new Pointer(host);
    // A native menu swallows the key-up. A key that is still held repeats, and so comes back.
    // With a second button, a right click is that button, and opens no menu.
    addEventListener("contextmenu", (event) => {
      if (event.defaultPrevented && this.buttons.count() > 1) return;
      presses.liftAll("key");
      this.keyboard.forgetTaps();
    });
  }

  /** The move that a player is asking for right now. */
  peek(player: Player): Command {
    const command = this.latest.get(player)?.command(player) ?? STILL;
    // A key may still be held from before the other device had its turn.
    return command === STILL ? this.keyboard.command(player) : command;
  }

  /** The left and right commands for one tick. A lone player's is offered to both paddles. */
  take(isLone: boolean): [Command, Command] {
    // All three, or the presses for a player who has no paddle now would go off when they are given one.
    const [left, right, lone] = [this.buttons.take(LEFT), this.buttons.take(RIGHT), this.buttons.take("lone")];
    const first = isLone ? withButtons(this.peek("lone"), lone) : withButtons(this.peek(LEFT), left);
    const second = isLone ? first : withButtons(this.peek(RIGHT), right);
    this.keyboard.forgetTaps();
    return [first, second];
  }

  /** For when time runs again. What is held stays so. */
  forgetTaps(): void {
    this.keyboard.forgetTaps();
    this.buttons.forgetTaps();
  }

  /** For a new match, whose paddles start in the middle. */
  reset(): void {
    this.forgetTaps();
    this.pointer.reset();
  }
}
