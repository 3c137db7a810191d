import { randomInt } from "node:crypto";
import type { InputAccessor } from "@colyseus/core";
import { MAX_SEED } from "../catalog/modes";
import {
  type Begin,
  type Commands,
  type Dispute,
  type Input,
  STEPS_PER_SECOND,
  TICKS_PER_STEP,
} from "../match/formats/protocol";
import { CommandLog } from "../match/recording/command-log";
import { ALL_BUTTONS, buttonsIn, MAX_COMMAND, moveIn, withButtons } from "../sim/command";
import { LEFT, RIGHT, SIDES } from "../sim/court";

/** Inputs that may wait in a player's buffer, as a cushion against jitter. */
const CUSHION = 3;

/** The clock of an online match: it gives each command its tick, and passes the commands on. A subclass says when it ends. */
export abstract class Relay {
  abstract readonly isOver: boolean;
  readonly seed = randomInt(MAX_SEED);
  dispute: Dispute = "";
  /** The last tick with a change of command or a goal. Two paddles that are left alone can rally for ever. */
  lastActiveTick = 0;
  /** A bit for each button that the match may have. */
  protected buttonMask = ALL_BUTTONS;
  protected readonly commands = new Int16Array(2);
  private readonly log = new CommandLog();
  private publishedTick = 0;
  /** The fewest inputs that each buffer has held lately. That many are delay, and no cushion. */
  private readonly minBuffered = [Infinity, Infinity];

  get tick(): number {
    return this.log.length;
  }

  /** Takes one input from each side. A player whose input is late keeps the last command. */
  step(inputs: readonly InputAccessor<Input>[]): void {
    const { commands } = this;
    for (const side of SIDES) {
      const dropped = this.trim(inputs[side], side);
      const sent = inputs[side].next()?.command ?? commands[side];
      // A tap among the dropped inputs still counts.
      const buttons = dropped.reduce((bits, { command }) => bits | buttonsIn(command), buttonsIn(sent));
      const command = withButtons(Math.min(moveIn(sent), MAX_COMMAND), buttons & this.buttonMask);
      if (command !== commands[side]) this.lastActiveTick = this.tick;
      commands[side] = command;
    }
    for (let done = 0; done < TICKS_PER_STEP && !this.isOver; done++) {
      this.log.append(commands[LEFT], commands[RIGHT]);
      this.afterTick();
    }
  }

  /** The match as far as it has been published, for someone who has none of it. */
  soFar(): Begin {
    return { seed: this.seed, commands: this.log.textBetween(0, this.publishedTick) };
  }

  /** The commands since the last call, if there are any. */
  publish(): Commands | undefined {
    const from = this.publishedTick;
    this.publishedTick = this.tick;
    return from === this.tick ? undefined : this.log.textBetween(from, this.tick);
  }

  protected afterTick(): void {}

  /** Dropping a side's inputs shifts the rest in time, which a subclass may know to be a bad moment for. */
  protected mayTrim(_side: number): boolean {
    return true;
  }

  /** After a stall the late inputs all arrive at once, and would delay that player for the rest of the match. Returns those that it drops. */
  private trim(buffer: InputAccessor<Input>, side: number): readonly Input[] {
    const { minBuffered } = this;
    minBuffered[side] = Math.min(minBuffered[side], buffer.size);
    if (this.tick % (STEPS_PER_SECOND * TICKS_PER_STEP) !== 0 || !this.mayTrim(side)) return [];
    const surplus = minBuffered[side] - CUSHION;
    minBuffered[side] = Infinity;
    return surplus > 0 ? buffer.take(surplus) : [];
  }
}
