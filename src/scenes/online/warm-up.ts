import type { Game } from "../../catalog/games";
import { MAX_SEED } from "../../catalog/modes";
import type { Vector } from "../../kit/geometry";
import type { Assembly, MatchWorld } from "../../match/assembly/assembly";
import { assemble } from "../../match/assembly/assembly";
import { setupOf } from "../../match/setup/setup";
import { startWorld } from "../../match/start";
import { FixedStep } from "../../page/shell/fixed-step";
import { LocalPaddles } from "../../page/shell/local-paddles";
import type { Command } from "../../sim/command";
import { LEFT } from "../../sim/court";
import type { GameEvent } from "../../sim/events";
import type { AILevel } from "../../sim/rules";
import { runTick } from "../../sim/schedule";
import { phaseOf } from "../../sim/state";

/** An endless rally against the AI, for a player who is waiting. It has no recording, so nothing of it is kept. */
export class WarmUp {
  world: MatchWorld;
  private readonly assembly: Assembly;
  private readonly step = new FixedStep();
  private readonly paddles = new LocalPaddles();

  constructor(
    game: Game,
    against: AILevel,
    private readonly hear: (event: GameEvent) => void,
  ) {
    // The room's bounce, which in Classic is not the one that an AI would get.
    const { bounce } = setupOf(game, { against: "online" }).rules;
    const setup = setupOf(game, { against, isEndless: true });
    this.assembly = assemble({ ...setup, rules: { ...setup.rules, bounce } });
    this.world = this.newWorld();
  }

  get alpha(): number {
    return this.step.alpha;
  }

  advance(seconds: number, takeCommand: () => Command, held: Command): ReadonlyMap<number, Vector> {
    // A minigame may end by a rule of its own.
    if (phaseOf(this.world) === "over") this.world = this.newWorld();
    const { world } = this;
    for (let due = this.step.ticksDue(seconds, 1); due > 0; due--) {
      world.commands[LEFT] = takeCommand();
      runTick(world);
      for (const event of world.events) this.hear(event);
    }
    return this.paddles.place(world, [LEFT], () => held, this.alpha);
  }

  private newWorld(): MatchWorld {
    return startWorld(this.assembly, Math.floor(Math.random() * MAX_SEED));
  }
}
