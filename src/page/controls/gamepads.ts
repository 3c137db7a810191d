import { type Command, MOST_BUTTONS, push } from "../../sim/command";
import { SIDES, type Side } from "../../sim/court";
import type { Player } from "./buttons";
import type { Device, DeviceHost } from "./device";
import { type PadButton, PadReader } from "./pad-reader";

/** A smaller change of share is a sensor's noise, and no use of the pad. */
const LEAST_CHANGE = 0.04;
const REPEATING: PadButton[] = ["up", "down", "left", "right"];
const [FIRST_REPEAT_MS, REPEAT_MS] = [450, 130];

/** Up to two gamepads. The first to be plugged in has the left paddle, and each keeps its side. */
export class Gamepads implements Device {
  onPress: (button: PadButton, isRepeat: boolean) => void = () => {};
  onUnplug: () => void = () => {};
  private readonly seated: (PadReader | undefined)[] = [undefined, undefined];
  private readonly wasHeld: (readonly boolean[])[] = [[], []];
  private readonly shares = [0, 0];
  /** Each share as it was when it last counted as use. One that is stuck must not lock the other devices out. */
  private readonly noted = [0, 0];
  /** For each button that is down: when it next repeats. */
  private readonly held = new Map<PadButton, number>();

  constructor(private readonly page: DeviceHost) {}

  get isConnected(): boolean {
    return this.seated.some(Boolean);
  }

  /** Gamepads send no events for sticks or buttons, so this runs once a frame. */
  poll(): void {
    const pads = connectedPads();
    const pressed = new Set<PadButton>();
    for (const side of SIDES) {
      const previous = this.seated[side];
      const isFree = ({ index }: Gamepad): boolean => this.seated.every((other) => other?.pad.index !== index);
      const pad = pads.find(previous ? ({ index }): boolean => index === previous.pad.index : isFree);
      const reader = pad && (previous ?? new PadReader(pad));
      this.seated[side] = reader;
      if (pad) reader?.read(pad);
      else if (previous) this.onUnplug();
      this.steer(side, reader ? reader.up + reader.right * this.page.rightward() : 0);
      this.holdButtons(side, reader?.held ?? []);
      for (const button of reader?.pressed ?? []) pressed.add(button);
    }
    for (const button of this.held.keys()) if (!pressed.has(button)) this.held.delete(button);
    for (const button of pressed) this.hold(button, performance.now());
  }

  command(player: Player): Command {
    return push(player === "lone" ? this.shares[0] + this.shares[1] : this.shares[player]);
  }

  release(): void {
    this.shares.fill(0);
  }

  rumble(player: Player, strength: number, duration: number): void {
    const effect = { duration, strongMagnitude: strength, weakMagnitude: strength };
    for (const reader of player === "lone" ? this.seated : [this.seated[player]])
      if (reader) vibrate(reader.pad, effect);
  }

  private hold(button: PadButton, now: number): void {
    const due = this.held.get(button);
    if (due !== undefined && now < due) return;
    const wait = !REPEATING.includes(button) ? Infinity : due === undefined ? FIRST_REPEAT_MS : REPEAT_MS;
    this.held.set(button, now + wait);
    this.onPress(button, due !== undefined);
  }

  private holdButtons(side: Side, held: readonly boolean[]): void {
    const { buttons } = this.page;
    for (let place = 0; place < MOST_BUTTONS; place++) {
      const holder = `pad ${side} ${place}`;
      // The A that has just closed a menu is no press in the match.
      if (held[place] && !this.wasHeld[side][place] && this.page.isSteering()) buttons.press(holder, side, place);
      if (!held[place]) buttons.lift(holder);
    }
    this.wasHeld[side] = held;
  }

  private steer(side: Side, share: number): void {
    this.shares[side] = share;
    if (!this.page.isSteering() || Math.abs(share - this.noted[side]) < LEAST_CHANGE) return;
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
