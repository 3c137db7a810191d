import { type Command, push } from "../sim/command";
import { clamp, SIDES } from "../sim/court";
import type { Device, Player, Surroundings } from "./device";

/** A worn stick rests this far from its centre. */
const DEAD_ZONE = 0.2;
/** How far a stick must lean to count as a press in a menu. */
const MENU_LEAN = 0.6;
/** Indices in the standard mapping. */
const BUTTONS = { confirm: 0, back: 1, start: 9, up: 12, down: 13, left: 14, right: 15 };

export type PadButton = keyof typeof BUTTONS;

/** Up to two gamepads. The first to be plugged in has the left paddle, and each keeps its side. */
export class Gamepads implements Device {
  onPress: (button: PadButton) => void = () => {};
  onUnplug: () => void = () => {};
  private readonly seated: (Gamepad | undefined)[] = [undefined, undefined];
  private readonly shares = [0, 0];
  private pressed = new Set<PadButton>();

  constructor(private readonly page: Surroundings) {}

  get isConnected(): boolean {
    return this.seated.some(Boolean);
  }

  /** Gamepads send no events for sticks or buttons, so this runs once a frame. */
  poll(): void {
    const pads = connectedPads();
    const pressed = new Set<PadButton>();
    for (const side of SIDES) {
      const previous = this.seated[side];
      const isFree = ({ index }: Gamepad): boolean => this.seated.every((other) => other?.index !== index);
      const pad = pads.find(previous ? ({ index }): boolean => index === previous.index : isFree);
      this.seated[side] = pad;
      if (previous && !pad) this.onUnplug();
      this.shares[side] = pad ? this.shareOf(pad) : 0;
      if (this.shares[side] !== 0 && this.page.isSteering()) this.page.used(this, side);
      if (pad) for (const button of pressedOn(pad)) pressed.add(button);
    }
    for (const button of pressed) if (!this.pressed.has(button)) this.onPress(button);
    this.pressed = pressed;
  }

  command(player: Player): Command {
    return push(player === "lone" ? this.shares[0] + this.shares[1] : this.shares[player]);
  }

  release(): void {
    this.shares.fill(0);
  }

  rumble(player: Player, strength: number, duration: number): void {
    for (const pad of player === "lone" ? this.seated : [this.seated[player]]) {
      const effect = { duration, strongMagnitude: strength, weakMagnitude: strength };
      // Rumble may be missing or refused, by a throw or by a rejection.
      (async (): Promise<unknown> => pad?.vibrationActuator?.playEffect("dual-rumble", effect))().catch(() => {});
    }
  }

  private shareOf(pad: Gamepad): number {
    const up = pastDeadZone(-axis(pad, 1)) + isDown(pad, "up") - isDown(pad, "down");
    const right = pastDeadZone(axis(pad, 0)) + isDown(pad, "right") - isDown(pad, "left");
    return up + right * this.page.rightward();
  }
}

function connectedPads(): Gamepad[] {
  try {
    return [...navigator.getGamepads()].filter((pad): pad is Gamepad => Boolean(pad) && pad?.connected !== false);
  } catch {
    // Missing, or forbidden in this frame.
    return [];
  }
}

function axis(pad: Gamepad, index: number): number {
  const value = pad.axes?.[index];
  return Number.isFinite(value) ? clamp(value, -1, 1) : 0;
}

function pastDeadZone(lean: number): number {
  return (Math.sign(lean) * Math.max(Math.abs(lean) - DEAD_ZONE, 0)) / (1 - DEAD_ZONE);
}

function isDown(pad: Gamepad, button: PadButton): number {
  return pad.buttons?.[BUTTONS[button]]?.pressed ? 1 : 0;
}

function pressedOn(pad: Gamepad): PadButton[] {
  const leans: Partial<Record<PadButton, number>> = {
    up: -axis(pad, 1),
    down: axis(pad, 1),
    left: -axis(pad, 0),
    right: axis(pad, 0),
  };
  return (Object.keys(BUTTONS) as PadButton[]).filter(
    (button) => isDown(pad, button) || (leans[button] ?? 0) > MENU_LEAN,
  );
}
