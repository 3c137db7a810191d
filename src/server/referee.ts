import type { Game } from "../catalog/games";
import { assemble, type MatchWorld } from "../match/assembly/assembly";
import type { Begin, Commands } from "../match/formats/protocol";
import { hashWorld } from "../match/hash";
import { TICKS_PER_HASH } from "../match/recording/recording";
import { setupOf } from "../match/setup/setup";
import { startWorld } from "../match/start";
import { timeToArrive } from "../sim/physics/prediction";
import { runTick } from "../sim/schedule";
import { paddleOf, phaseOf } from "../sim/state";
import { Relay } from "./relay";

/** Inputs are dropped only while no ball is this near. */
const SAFE_SECONDS = 0.6;

/** For a game with no code of its own: the server simulates the match, and its world is the true one. */
export class Referee extends Relay {
  readonly world: MatchWorld;
  /** The newest hash, until it has been published. */
  private check: Commands[3];

  constructor(game: Game) {
    super();
    this.world = startWorld(assemble(setupOf(game, { against: "online" })), this.seed);
    this.buttonMask = (1 << this.world.assembly.buttons.length) - 1;
  }

  get isOver(): boolean {
    return phaseOf(this.world) === "over";
  }

  override soFar(): Begin {
    return { rules: this.world.rules, ...super.soFar() };
  }

  override publish(): Commands | undefined {
    const commands = super.publish();
    if (commands && this.check) commands[3] = this.check;
    this.check = undefined;
    return commands;
  }

  protected override afterTick(): void {
    const { world } = this;
    world.commands.set(this.commands);
    runTick(world);
    if (world.events.some(({ type }) => type === "goal")) this.lastActiveTick = world.tick;
    if (world.tick % TICKS_PER_HASH === 0) this.check = [world.tick, hashWorld(world)];
  }

  protected override mayTrim(side: number): boolean {
    const { world } = this;
    return world.query("Ball").every((ball) => timeToArrive(world, ball, paddleOf(side)) > SAFE_SECONDS);
  }
}
