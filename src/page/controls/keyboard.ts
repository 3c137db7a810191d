import { type Command, push } from "../../sim/command";
import { LEFT, RIGHT, SIDES, type Side } from "../../sim/court";
import { type Bindings, BUTTON_KEYS, MOVES, type Move } from "../storage/bindings";
import type { Player } from "./buttons";
import type { Device, DeviceHost } from "./device";
import { isAimedAt, isComposing, TEXT_FIELDS } from "./shortcut";

const MEANINGS: Record<Move, Meaning> = {
  leftUp: { side: LEFT, direction: 1 },
  leftDown: { side: LEFT, direction: -1 },
  rightUp: { side: RIGHT, direction: 1 },
  rightDown: { side: RIGHT, direction: -1 },
};

interface Meaning {
  side: Side;
  direction: number;
}

/** Whether the key belongs to the browser or to the field that has the focus. */
export function isForOthers(event: KeyboardEvent): boolean {
  if (event.ctrlKey || event.metaKey || event.altKey || isComposing(event)) return true;
  if (isAimedAt(event, "[data-listening], [role=application]")) return true;
  // In a menu's field Escape still goes back; in the debugger's it must not start a new game.
  if (event.code === "Escape" && isAimedAt(event, ".screen *")) return false;
  return isAimedAt(event, `select, ${TEXT_FIELDS}`);
}

export class Keyboard implements Device {
  private readonly held = new Map<string, Meaning>();
  /** A tap that begins and ends between two ticks still moves the paddle once. */
  private readonly taps = [0, 0];

  constructor(
    private readonly page: DeviceHost,
    private readonly bindings: () => Bindings,
  ) {
    // On the way down, because the debugger's fields stop keys from bubbling.
    addEventListener("keydown", (event) => this.press(event), { capture: true });
    addEventListener("keyup", (event) => this.lift(event), { capture: true });
  }

  command(player: Player): Command {
    const sides = player === "lone" ? SIDES : [player];
    let [up, down] = [0, 0];
    for (const { side, direction } of this.held.values()) {
      if (!sides.includes(side)) continue;
      if (direction > 0) up = 1;
      else down = 1;
    }
    const tap = sides.reduce<number>((sum, side) => sum + this.taps[side], 0);
    return push(up || down ? up - down : tap);
  }

  /** Called once a tick has used the commands. */
  forgetTaps(): void {
    this.taps.fill(0);
  }

  release(): void {
    this.held.clear();
    for (const side of BUTTON_KEYS) for (const code of this.bindings()[side]) this.page.buttons.lift(code);
    this.forgetTaps();
  }

  private press(event: KeyboardEvent): void {
    const meaning = this.meaningOf(event.code);
    const isOnSlider = event.target instanceof HTMLInputElement && event.target.type === "range";
    if (!this.page.isSteering() || isForOthers(event) || isOnSlider) return;
    this.pressButton(event);
    if (!meaning) return;
    event.preventDefault();
    if (event.repeat && this.held.has(event.code)) return;
    this.held.set(event.code, meaning);
    this.taps[meaning.side] = meaning.direction;
    this.page.used(this, meaning.side);
  }

  private lift(event: KeyboardEvent): void {
    // macOS sends no key-up for keys that are let go while Command is down.
    if (event.key === "Meta") this.release();
    this.held.delete(event.code);
    this.page.buttons.lift(event.code);
  }

  private pressButton(event: KeyboardEvent): void {
    const { buttons } = this.page;
    for (const side of SIDES) {
      const place = this.bindings()[BUTTON_KEYS[side]].indexOf(event.code);
      if (place < 0 || place >= buttons.count()) continue;
      // Firefox would open its quick search for a slash.
      event.preventDefault();
      buttons.press(event.code, side, place);
    }
  }

  private meaningOf(code: string): Meaning | undefined {
    const move = MOVES.find((each) => this.bindings()[each].includes(code));
    if (move) return MEANINGS[move];
    const rightward = this.page.rightward();
    if (rightward === 0 || (code !== "ArrowLeft" && code !== "ArrowRight")) return undefined;
    return { side: RIGHT, direction: code === "ArrowRight" ? rightward : -rightward };
  }
}
