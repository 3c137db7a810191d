import { type Command, goTo, STILL } from "../../sim/command";
import { LEFT, RIGHT, type Side } from "../../sim/court";
import type { Player } from "./buttons";
import type { Device, DeviceHost } from "./device";

/** The mouse's left, right and middle buttons are the match's first, second and third. */
const MOUSE_BUTTONS = [0, 2, 1];

/** The mouse, pens and fingers. Each steers the paddle of its half; a finger keeps the half that it landed on. */
export class Pointer implements Device {
  private readonly fingers = new Map<number, Side>();
  private lastType = "mouse";
  private readonly commands = { [LEFT]: STILL, [RIGHT]: STILL, lone: STILL };

  constructor(private readonly page: DeviceHost) {
    addEventListener("pointerdown", (event) => this.land(event));
    addEventListener("pointermove", (event) => this.follow(event));
    // In a rally a stray button or a long press must not open a menu, start to scroll, or go back a page.
    for (const type of ["contextmenu", "mousedown", "mouseup", "auxclick"] as const) {
      addEventListener(type, (event) => {
        const isStray = type === "contextmenu" || event.button > 0;
        if (isStray && page.isSteering() && !isOver(event, ".dock, .toast")) event.preventDefault();
      });
    }
    // Not pointerdown, which a second mouse button doesn't send.
    addEventListener("mousedown", (event) => this.click(event));
    addEventListener("mouseup", (event) => page.buttons.lift(`mouse ${event.button}`), { capture: true });
    // Chromium takes a quick drag for a fling even where nothing scrolls, and then swallows the next tap.
    addEventListener("touchmove", (event) => page.isSteering() && !isOver(event, ".dock") && event.preventDefault(), {
      passive: false,
    });
    // A flick can leave the window between two moves. This is the only word of where it went.
    document.documentElement.addEventListener(
      "pointerleave",
      (event) => this.commands.lone !== STILL && this.follow(event),
    );
    for (const type of ["pointerup", "pointercancel"] as const) {
      addEventListener(type, (event) => this.fingers.delete(event.pointerId), { capture: true });
    }
  }

  command(player: Player): Command {
    return this.commands[player];
  }

  release(): void {
    this.commands[LEFT] = this.commands[RIGHT] = this.commands.lone = STILL;
  }

  private click(event: MouseEvent): void {
    const place = MOUSE_BUTTONS.indexOf(event.button);
    // A browser follows a tap with a mouse's events.
    if (this.lastType === "touch" || place < 0 || !this.page.isSteering() || isOver(event, "button, .dock, .toast"))
      return;
    this.page.buttons.press(`mouse ${event.button}`, this.halfUnder(event), place);
  }

  private land(event: PointerEvent): void {
    this.lastType = event.pointerType;
    if (event.pointerType === "mouse" || isOver(event, "button, .dock")) return;
    this.fingers.set(event.pointerId, this.halfUnder(event));
    this.follow(event);
  }

  private follow(event: PointerEvent): void {
    const side =
      this.fingers.get(event.pointerId) ?? (event.pointerType === "touch" ? undefined : this.halfUnder(event));
    if (side === undefined || !this.page.isSteering() || isOver(event, ".dock")) return;
    const { y } = this.page.toCourt(event.clientX, event.clientY);
    if (!Number.isFinite(y)) return;
    this.commands[side] = this.commands.lone = goTo(y);
    this.page.used(this, side);
  }

  private halfUnder(event: MouseEvent): Side {
    return this.page.toCourt(event.clientX, event.clientY).x < 0 ? LEFT : RIGHT;
  }
}

function isOver(event: Event, selector: string): boolean {
  return event.target instanceof Element && event.target.closest(selector) !== null;
}
