import { MOST_BUTTONS } from "../../sim/command";
import type { Side } from "../../sim/court";
import { LEFT, RIGHT } from "../../sim/court";

/** Whom a device is being asked about: one of two people at this screen, or the only one. */
export type Player = Side | "lone";

/** More presses than this between two ticks are a key's chatter, or were made while time stood still. */
const MOST_WAITING = 8;

interface ButtonState {
  /** The keys, fingers and so on that are holding it down. */
  readonly holders: Set<unknown>;
  /** Presses that no tick has had yet. */
  waiting: number;
  wasSent: boolean;
}

/** The match's buttons, from every device. Each press reaches a tick of its own, however short it was. */
export class Buttons {
  private readonly states = new Map<Player, ButtonState[]>();

  constructor(
    /** How many buttons the match has. */
    readonly count: () => number,
  ) {
    this.release();
  }

  /** `holder` is whatever tells this key or finger from another. */
  press(holder: unknown, side: Player, place: number): void {
    if (place >= this.count()) return;
    for (const player of new Set<Player>([side, "lone"])) {
      const state = this.statesOf(player)[place];
      if (!state.holders.has(holder)) state.waiting = Math.min(state.waiting + 1, MOST_WAITING);
      state.holders.add(holder);
    }
  }

  lift(holder: unknown): void {
    for (const states of this.states.values()) for (const { holders } of states) holders.delete(holder);
  }

  /** The bits of the buttons that are down in the next tick. */
  take(player: Player): number {
    let bits = 0;
    for (const [place, state] of this.statesOf(player).entries()) {
      // A new press needs the button to have been up for a tick.
      const isDown = state.waiting > 0 ? !state.wasSent : state.holders.size > 0;
      if (isDown && state.waiting > 0) state.waiting--;
      state.wasSent = isDown;
      if (isDown && place < this.count()) bits |= 1 << place;
    }
    return bits;
  }

  release(): void {
    for (const player of [LEFT, RIGHT, "lone"] as const)
      this.states.set(
        player,
        Array.from({ length: MOST_BUTTONS }, () => ({ holders: new Set(), waiting: 0, wasSent: false })),
      );
  }

  private statesOf(player: Player): ButtonState[] {
    return this.states.get(player) ?? [];
  }
}
