import { type Command, push, STILL } from "../../sim/command";
import { SIDES, type Side } from "../../sim/court";
import type { Player } from "./buttons";
import type { Device, DeviceHost } from "./device";
import { type PadButton, PadReader } from "./pad-reader";

/** A smaller change of share is a sensor's noise, and no use of the pad. */
const MIN_CHANGE = 0.04;
const REPEATING: PadButton[] = ["up", "down", "left", "right"];
/** The match's first, second and third buttons. */
const MATCH_BUTTONS: PadButton[] = ["confirm", "back", "west"];
const FIRST_REPEAT_MS = 450;
const REPEAT_MS = 130;

/** Up to two gamepads. The first to be plugged in has the left paddle, and each keeps its side. */
export class Gamepads implements Device {
  onPress: (button: PadButton) => void = () => {};
  onUnplug: () => void = () => {};
  private readonly seated: (PadReader | undefined)[] = [undefined, undefined];
  private readonly shares = [0, 0];
  /** Each share as it was when it last counted as use. One that is stuck must not lock the other devices out. */
  private readonly noted = [0, 0];
  /** For each side, and each of its buttons that is down: when that next repeats. */
  private readonly held = SIDES.map(() => new Map<PadButton, number>());

  constructor(private readonly page: DeviceHost) {}

  get isConnected(): boolean {
    return this.seated.some(Boolean);
  }

  /** Gamepads send no events for sticks or buttons, so this runs once a frame. */
  poll(): void {
    const pads = connectedPads();
    if (pads.length === 0 && !this.isConnected) return;
    for (const side of SIDES) {
      const previous = this.seated[side];
      const isFree = ({ index }: Gamepad): boolean => this.seated.every((other) => other?.pad.index !== index);
      const pad = pads.find(previous ? ({ index }): boolean => index === previous.pad.index : isFree);
      const reader = pad && (previous ?? new PadReader(pad));
      this.seated[side] = reader;
      if (pad) reader?.read(pad);
      else if (previous) this.onUnplug();
      this.steer(side, reader ? reader.up + reader.right * this.page.rightward() : 0);
      this.readButtons(side, reader);
    }
  }

  command(player: Player): Command {
    if (this.page.presses.isMenuUp) return STILL;
    return push(player === "lone" ? this.shares[0] + this.shares[1] : this.shares[player]);
  }

  rumble(player: Player, strength: number, duration: number): void {
    const effect = { duration, strongMagnitude: strength, weakMagnitude: strength };
    for (const reader of player === "lone" ? this.seated : [this.seated[player]])
      if (reader) vibrate(reader.pad, effect);
  }

  private readButtons(side: Side, reader: PadReader | undefined): void {
    const { presses, buttons } = this.page;
    const { pressed = [], held = [] } = reader ?? {};
    // A trigger is one of the match's buttons too, but nothing in a menu.
    const down = new Set([...pressed, ...MATCH_BUTTONS.filter((_, place) => held[place])]);
    const [due, now] = [this.held[side], performance.now()];
    const idOf = (button: PadButton): string => `pad ${side} ${button}`;
    for (const button of due.keys()) {
      if (down.has(button)) continue;
      due.delete(button);
      presses.up(idOf(button));
    }
    for (const button of down) {
      if (now < (due.get(button) ?? 0)) continue;
      const isRepeat = due.has(button);
      due.set(button, now + (!REPEATING.includes(button) ? Infinity : isRepeat ? REPEAT_MS : FIRST_REPEAT_MS));
      // Only A is pressed twice by mistake. Start twice is a pause and its end.
      if (presses.down(idOf(button), { isRepeat, isDouble: button === "confirm" ? undefined : false }) === "nobody")
        continue;
      if (MATCH_BUTTONS.includes(button)) buttons.press(idOf(button), side, MATCH_BUTTONS.indexOf(button));
      if (pressed.includes(button)) this.onPress(button);
    }
  }

  private steer(side: Side, share: number): void {
    this.shares[side] = share;
    if (this.page.presses.isMenuUp || Math.abs(share - this.noted[side]) < MIN_CHANGE) return;
    this.noted[side] = share;
    if (share !== 0) this.page.used(this, side);
  }
}

async function vibrate(pad: Gamepad, effect: GamepadEffectParameters): Promise<void> {
  try {
    await pad.vibrationActuator?.playEffect("dual-rumble", effect);
  } catch {
    // Rumble may be refused, and the game plays without it.
  }
}

/** Standard pads first, so that a wheel or a headset that is also listed doesn't take a seat from one. */
function connectedPads(): Gamepad[] {
  try {
    const pads = [...navigator.getGamepads()].filter((pad): pad is Gamepad => Boolean(pad) && pad?.connected !== false);
    return pads.sort((a, b) => Number(a.mapping === "") - Number(b.mapping === ""));
  } catch {
    // Missing, or forbidden in this frame.
    return [];
  }
}
