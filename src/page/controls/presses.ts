/** "editor" is any field that takes typing, and "browser" a key that has a use of its own where the focus is. */
export type Owner = "game" | "menu" | "editor" | "inspector" | "browser" | "nobody";

export interface PressDetails {
  /** Who it is pointed at or focused on, if that is neither the court nor the menu as a whole. */
  readonly aimedAt?: Owner;
  /** A key or a d-pad that is still down. */
  readonly isRepeat?: boolean;
  /** The second half of a double click. A device that can't tell leaves this out, and goes by the time. */
  readonly isDouble?: boolean;
}

interface Press {
  readonly owner: Owner;
  /** The menu that was up when it went down. */
  readonly menu: string | undefined;
  readonly at: number;
  isDown: boolean;
  /** Whether it has pressed one of the match's buttons, and whether as one of a quick run of such presses. */
  isButton: boolean;
  isHammered: boolean;
}

const DOUBLE_MS = 250;
const HAMMERING_MS = 450;
/** A player has stopped this long after their last press of a match's button, or of anything else. A gun reloads in less. */
const QUIET_AFTER_BUTTON_MS = 1500;
const QUIET_AFTER_PRESS_MS = 500;

/**
 * Knows which keys, mouse buttons, fingers and gamepad buttons are down, and whose each press is. A press gets its
 * owner as it goes down, and never another. It needs no page: `page-presses.ts` tells it of the browser's events.
 */
export class Presses {
  onLift: (id: string) => void = () => {};
  /** The latest press of each. */
  private readonly presses = new Map<string, Press>();
  private busyUntil = 0;

  constructor(
    private readonly menu: () => string | undefined,
    private readonly now = (): number => performance.now(),
  ) {}

  get isMenuUp(): boolean {
    return this.menu() !== undefined;
  }

  /** While this is true, a screen that comes by itself must wait. */
  get isPlayerBusy(): boolean {
    return this.now() < this.busyUntil || [...this.presses.values()].some(({ isDown, isButton }) => isDown && isButton);
  }

  /** Returns who gets it. A repeat that would reach anyone but the press's owner goes to nobody. */
  down(id: string, { aimedAt, isRepeat = false, isDouble }: PressDetails = {}): Owner {
    const [last, menu, at] = [this.presses.get(id), this.menu(), this.now()];
    const aim = aimedAt ?? (menu === undefined ? "game" : "menu");
    const isElsewhere = last !== undefined && (last.owner !== aim || (last.menu !== menu && aim !== "editor"));
    // A key that went down as part of a shortcut is a new press once the modifier has gone.
    const isFreed = last?.owner === "browser" && aim === "game";
    if (isRepeat && last?.isDown && !isFreed) return isElsewhere ? "nobody" : aim;

    const since = at - (last?.at ?? -Infinity);
    const isHammered = last?.isHammered === true && since < HAMMERING_MS && menu !== undefined;
    const isLeftOver =
      isElsewhere &&
      last.owner !== "game" &&
      (isDouble ?? (last.owner === "menu" && aim === "game" && since < DOUBLE_MS));
    const owner = isHammered || isLeftOver || (isRepeat && aim === "menu") ? "nobody" : aim;
    const continuesRun = last?.isButton === true && since < HAMMERING_MS;
    this.presses.set(id, { owner, menu, at, isDown: true, isButton: false, isHammered: isHammered || continuesRun });
    if (owner === "game") this.busyUntil = Math.max(this.busyUntil, at + QUIET_AFTER_PRESS_MS);
    return owner;
  }

  up(id: string): void {
    const press = this.presses.get(id);
    if (!press?.isDown) return;
    press.isDown = false;
    if (press.isButton) this.busyUntil = this.now() + QUIET_AFTER_BUTTON_MS;
    // Each touch has an id of its own.
    if (id.startsWith("finger")) this.presses.delete(id);
    this.onLift(id);
  }

  /** For when no word of their going up will come, as after a loss of focus. */
  liftAll(prefix = ""): void {
    for (const id of this.presses.keys()) if (id.startsWith(prefix)) this.up(id);
  }

  /** Of its latest press. */
  ownerOf(id: string): Owner {
    return this.presses.get(id)?.owner ?? "nobody";
  }

  /** Returns true if the press is the game's, and so may be one of the match's buttons. */
  takeAsButton(id: string): boolean {
    const press = this.presses.get(id);
    if (press?.owner !== "game") return false;
    press.isButton = true;
    return true;
  }

  /** Steering is a state, and no event: a key that went down under a menu steers once the menu has gone. */
  steers(id: string): boolean {
    const { isDown, owner } = this.presses.get(id) ?? {};
    return isDown === true && (owner === "game" || (owner === "menu" && !this.isMenuUp));
  }
}
