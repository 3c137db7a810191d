import { MAX_BUTTONS } from "../../sim/command";
import type { Side } from "../../sim/court";
import { LEFT, RIGHT } from "../../sim/court";

import type { Presses } from "./presses";

/** Whom a device is being asked about: one of two people at this screen, or the only one. */
export type Player = Side | "lone";

/** More presses than this between two ticks are a key's chatter. */
const MAX_WAITING = 8;

interface ButtonState {
  /** The keys, fingers and so on that are holding it down. */
  readonly holders: Set<string>;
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
    private readonly presses: Presses,
  ) {
    for (const player of [LEFT, RIGHT, "lone"] as const)
      this.states.set(
        player,
        Array.from({ length: MAX_BUTTONS }, () => ({ holders: new Set(), waiting: 0, wasSent: false })),
      );
    presses.onLift = (id): void => {
      for (const { holders } of this.all) holders.delete(id);
    };
  }

  /** `holder` is the id of a press. It holds the button for as long as it is down, through a pause too. */
  press(holder: string, side: Player, place: number): void {
    if (place >= this.count()) return;
    const isNew = this.presses.takeAsButton(holder);
    for (const player of new Set<Player>([side, "lone"])) {
      const state = this.statesOf(player)[place];
      // A press under a menu starts nothing, but it does hold a button that was down when time stopped.
      const isHeldAgain = state.wasSent && this.presses.ownerOf(holder) === "menu";
      if (isNew && !state.holders.has(holder)) state.waiting = Math.min(state.waiting + 1, MAX_WAITING);
      if (isNew || isHeldAgain) state.holders.add(holder);
    }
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

  /** Taps that were made while time stood still must not go off when it runs again. */
  forgetTaps(): void {
    for (const state of this.all) state.waiting = 0;
  }

  private get all(): ButtonState[] {
    return [...this.states.values()].flat();
  }

  private statesOf(player: Player): ButtonState[] {
    return this.states.get(player) ?? [];
  }
}
