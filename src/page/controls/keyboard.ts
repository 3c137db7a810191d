import { type Command, push } from "../../sim/command";
import { LEFT, RIGHT, SIDES, type Side } from "../../sim/court";
import { type Bindings, BUTTON_KEYS, MOVES, type Move } from "../storage/bindings";
import type { Player } from "./buttons";
import type { Device, DeviceHost } from "./device";
import { keyId } from "./page-presses";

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

export class Keyboard implements Device {
  /** What each steering key meant when it was last pressed. */
  private readonly meanings = new Map<string, Meaning>();
  /** A tap that begins and ends between two ticks still moves the paddle once. */
  private readonly taps = [0, 0];

  constructor(
    private readonly page: DeviceHost,
    private readonly bindings: () => Bindings,
  ) {
    // On the way down, because the debugger's fields stop keys from bubbling.
    addEventListener("keydown", (event) => this.press(event), { capture: true });
  }

  command(player: Player): Command {
    const sides = player === "lone" ? SIDES : [player];
    let [up, down] = [0, 0];
    for (const [id, { side, direction }] of this.meanings) {
      if (!sides.includes(side) || !this.page.presses.steers(id)) continue;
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

  private press(event: KeyboardEvent): void {
    const id = keyId(event.code);
    const owner = this.page.presses.ownerOf(id);
    if ((owner !== "game" && owner !== "menu") || event.ctrlKey || event.metaKey || event.altKey) return;
    const meaning = this.meaningOf(event.code);
    this.pressButton(event);
    if (!meaning) {
      this.meanings.delete(id);
      return;
    }
    this.meanings.set(id, meaning);
    if (owner === "game") event.preventDefault();
    if (event.repeat) return;
    if (owner === "game") this.taps[meaning.side] = meaning.direction;
    this.page.used(this, meaning.side);
  }

  private pressButton(event: KeyboardEvent): void {
    const { buttons } = this.page;
    for (const side of SIDES) {
      const place = this.bindings()[BUTTON_KEYS[side]].indexOf(event.code);
      if (place < 0 || place >= buttons.count()) continue;
      // Firefox would open its quick search for a slash, over a menu too. A menu keeps its other keys, such as the arrows.
      if (!this.page.presses.isMenuUp || event.key.length === 1) event.preventDefault();
      buttons.press(keyId(event.code), side, place);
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
