import { randomInt } from "node:crypto";
import type { InputAccessor } from "@colyseus/core";
import type { Game } from "../catalog/games";
import { MAX_SEED } from "../catalog/modes";
import type { MatchWorld } from "../match/assembly";
import { assemble } from "../match/assembly";
import { forVersion2, withFeaturesOfVersion2 } from "../match/formats/legacy/version-2";
import {
  type Begin,
  type Commands,
  type Input,
  OLDEST_PROTOCOL_VERSION,
  STEPS_PER_SECOND,
  TICKS_PER_STEP,
} from "../match/formats/protocol";
import { hashWorld } from "../match/hash";
import { Recording, TICKS_PER_HASH } from "../match/recording";
import { setupOf } from "../match/setup";
import { startWorld } from "../match/start";
import { buttonsIn, MAX_COMMAND, moveIn, withButtons } from "../sim/command";
import { LEFT, RIGHT, SIDES } from "../sim/court";
import { timeToArrive } from "../sim/physics/prediction";
import { runTick } from "../sim/schedule";
import { paddleOf, phaseOf } from "../sim/state";

/** Inputs that may wait in a player's buffer, as a cushion against jitter. */
const CUSHION = 3;
/** Dropping inputs shifts the rest in time, so it is done only while no ball is this near. */
const SAFE_SECONDS = 0.6;

/** The one true world of an online match, and the commands that made it. */
export class Referee {
  readonly world: MatchWorld;
  /** The last tick with a change of command or a goal. Two paddles that are left alone can rally for ever. */
  lastActiveTick = 0;
  private readonly recording: Recording;
  private publishedTick = 0;
  private check: Commands[3];
  /** The fewest inputs that each buffer has held lately. That many are delay, and no cushion. */
  private readonly leastBuffered = [Infinity, Infinity];

  constructor(game: Game, hostsVersion: number) {
    const setup = setupOf(game, { against: "online" });
    const rules = hostsVersion === OLDEST_PROTOCOL_VERSION ? withFeaturesOfVersion2(setup.rules) : setup.rules;
    const assembly = assemble({ ...setup, rules });
    this.world = startWorld(assembly, randomInt(MAX_SEED));
    this.recording = new Recording(assembly, this.world.seed);
  }

  get isOver(): boolean {
    return phaseOf(this.world) === "over";
  }

  /** Takes one input from each side. A player whose input is late keeps the last command. */
  step(inputs: readonly InputAccessor<Input>[]): void {
    const { world } = this;
    for (const side of SIDES) {
      const dropped = this.trim(inputs[side], side);
      const sent = inputs[side].next()?.command ?? world.commands[side];
      // A tap among the dropped inputs still counts, and a button that the match lacks never does.
      const buttons = [...dropped.map((input) => input.command), sent].reduce(
        (bits, each) => bits | buttonsIn(each),
        0,
      );
      const command = withButtons(Math.min(moveIn(sent), MAX_COMMAND), buttons % (1 << world.assembly.buttons.length));
      if (command !== world.commands[side]) this.lastActiveTick = world.tick;
      world.commands[side] = command;
    }
    for (let done = 0; done < TICKS_PER_STEP && !this.isOver; done++) {
      runTick(world);
      if (world.events.some(({ type }) => type === "goal")) this.lastActiveTick = world.tick;
      this.recording.append(world.commands[LEFT], world.commands[RIGHT]);
      if (world.tick % TICKS_PER_HASH === 0) this.check = [world.tick, hashWorld(world)];
    }
  }

  /** The match as far as it has been published, for someone who has none of it. */
  soFar(): Begin {
    return {
      rules: forVersion2(this.world.rules),
      minigame: this.world.assembly.minigame?.name,
      seed: this.world.seed,
      commands: this.recording.textBetween(0, this.publishedTick),
    };
  }

  /** The commands since the last call, if there are any. */
  publish(): Commands | undefined {
    const from = this.publishedTick;
    this.publishedTick = this.world.tick;
    if (from === this.publishedTick) return undefined;
    const commands: Commands = this.recording.textBetween(from, this.publishedTick);
    if (this.check && this.check[0] > from) commands[3] = this.check;
    return commands;
  }

  /** After a stall the late inputs all arrive at once, and would delay that player for the rest of the match. Returns those that it drops. */
  private trim(buffer: InputAccessor<Input>, side: number): readonly Input[] {
    const { world, leastBuffered } = this;
    leastBuffered[side] = Math.min(leastBuffered[side], buffer.size);
    if (world.tick % (STEPS_PER_SECOND * TICKS_PER_STEP) !== 0) return [];
    const isSafe = world.query("Ball").every((ball) => timeToArrive(world, ball, paddleOf(side)) > SAFE_SECONDS);
    if (!isSafe) return [];
    const surplus = leastBuffered[side] - CUSHION;
    leastBuffered[side] = Infinity;
    return surplus > 0 ? buffer.take(surplus) : [];
  }
}
