import { MAX_SEED, MODES, rulesFor } from "../../catalog/modes";
import type { Vector } from "../../kit/geometry";
import type { RoomChoices } from "../../match/formats/protocol";
import type { GameWorld } from "../../match/game";
import { assemble } from "../../match/game";
import { startWorld } from "../../match/start";
import { FixedStep } from "../../page/shell/fixed-step";
import { LocalPaddles } from "../../page/shell/local-paddles";
import type { Command } from "../../sim/command";
import { LEFT } from "../../sim/court";
import type { GameEvent } from "../../sim/events";
import type { Opponent } from "../../sim/rules";
import { runTick } from "../../sim/schedule";

/** An endless rally against the AI, for a player who is waiting. It has no recording, so nothing of it is kept. */
export class WarmUp {
  readonly world: GameWorld;
  private readonly step = new FixedStep();
  private readonly paddles = new LocalPaddles();

  constructor(
    { rules, court, spin, pieces }: RoomChoices,
    right: Opponent,
    private readonly hear: (event: GameEvent) => void,
  ) {
    const options = { ...MODES[rules], mode: "online", right, winningScore: 0, court, spin, pieces } as const;
    this.world = startWorld(assemble({ rules: rulesFor(options) }), Math.floor(Math.random() * MAX_SEED));
  }

  get alpha(): number {
    return this.step.alpha;
  }

  advance(seconds: number, takeCommand: () => Command, held: Command): ReadonlyMap<number, Vector> {
    const { world } = this;
    for (let due = this.step.ticksDue(seconds, 1); due > 0; due--) {
      world.commands[LEFT] = takeCommand();
      runTick(world);
      for (const event of world.events) this.hear(event);
    }
    return this.paddles.place(world, [LEFT], () => held, this.alpha);
  }
}
