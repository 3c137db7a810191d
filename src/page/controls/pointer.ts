import { type Command, goTo, STILL } from "../../sim/command";
import { LEFT, RIGHT, type Side } from "../../sim/court";
import type { Player } from "./buttons";
import type { Device, DeviceHost } from "./device";
import { isOver, mouseId } from "./page-presses";

/** The mouse's left, right and middle buttons are the match's first, second and third. */
const MOUSE_BUTTONS = [0, 2, 1];

/** A mouse that another device has taken over from must move this many pixels to steer again. A click shakes it by less. */
const WAKING_DISTANCE = 8;

/** The mouse, pens and fingers. Each steers the paddle of its half; a finger keeps the half that it landed on. */
export class Pointer implements Device {
  /** Called for a click on the court that is meant for the game. */
  onCourtClick: () => void = () => {};
  private readonly fingers = new Map<number, Side>();
  private lastType = "mouse";
  private readonly commands = { [LEFT]: STILL, [RIGHT]: STILL, lone: STILL };
  private mouseAt: PointerEvent | undefined;
  private restingAt: PointerEvent | undefined;

  constructor(private readonly page: DeviceHost) {
    const { presses } = page;
    addEventListener("pointerdown", (event) => this.land(event));
    addEventListener("pointermove", (event) => this.follow(event));
    // In a rally a stray button or a long press must not open a menu, start to scroll, or go back a page.
    for (const type of ["contextmenu", "mousedown", "mouseup", "auxclick"] as const) {
      addEventListener(type, (event) => {
        const isStray = type === "contextmenu" || event.button > 0;
        if (isStray && !presses.isMenuUp && !isOver(event, ".dock, .toast")) event.preventDefault();
      });
    }
    addEventListener("mousedown", (event) => this.pressButton(event));
    addEventListener("click", (event) => {
      if (this.lastType === "mouse" && isOver(event, "#canvas") && presses.ownerOf(mouseId(0)) === "game")
        this.onCourtClick();
    });
    // Chromium takes a quick drag for a fling even where nothing scrolls, and then swallows the next tap.
    addEventListener("touchmove", (event) => !presses.isMenuUp && !isOver(event, ".dock") && event.preventDefault(), {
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

  reset(): void {
    this.commands[LEFT] = this.commands[RIGHT] = this.commands.lone = STILL;
  }

  /** Another device has been used. */
  rest(): void {
    this.restingAt = this.mouseAt;
  }

  private pressButton(event: MouseEvent): void {
    const place = MOUSE_BUTTONS.indexOf(event.button);
    // A browser follows a tap with a mouse's events.
    if (this.lastType !== "touch" && place >= 0)
      this.page.buttons.press(mouseId(event.button), this.halfUnder(event), place);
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
    if (event.pointerType === "mouse" && !this.hasWoken(event)) return;
    if (side === undefined || this.page.presses.isMenuUp || isOver(event, ".dock")) return;
    const { y } = this.page.toCourt(event.clientX, event.clientY);
    if (!Number.isFinite(y)) return;
    this.commands[side] = this.commands.lone = goTo(y);
    this.page.used(this, side);
  }

  private hasWoken(event: PointerEvent): boolean {
    const { restingAt } = this;
    this.mouseAt = event;
    if (restingAt && Math.hypot(event.clientX - restingAt.clientX, event.clientY - restingAt.clientY) < WAKING_DISTANCE)
      return false;
    this.restingAt = undefined;
    return true;
  }

  private halfUnder(event: MouseEvent): Side {
    return this.page.toCourt(event.clientX, event.clientY).x < 0 ? LEFT : RIGHT;
  }
}
