import type { Command } from "../../sim/command";
import { LEFT, RIGHT, TICKS_PER_SECOND } from "../../sim/court";
import { decodeCommands, encodeCommands } from "./command-text";

export type CommandText = [ticks: number, left: string, right: string];

/** A tick's row: the left command, the right command, and a spare number, in which a recording marks events. */
export const ROW = 3;

/** Both sides' commands for each tick so far. It needs no world. */
export class CommandLog {
  /** In ticks. */
  length = 0;
  protected rows = new Int16Array(ROW * 60 * TICKS_PER_SECOND);

  append(left: Command, right: Command): void {
    const at = this.length++ * ROW;
    if (at === this.rows.length) {
      const rows = new Int16Array(2 * at);
      rows.set(this.rows);
      this.rows = rows;
    }
    this.rows[at] = left;
    this.rows[at + 1] = right;
  }

  commandAt(tick: number, side: number): Command {
    return this.rows[tick * ROW + side];
  }

  /** Each side's commands from that tick up to that one, as files and messages hold them. */
  textBetween(from: number, to: number): CommandText {
    const textOf = (side: number): string => encodeCommands(to - from, (tick) => this.commandAt(from + tick, side));
    return [to - from, textOf(LEFT), textOf(RIGHT)];
  }

  /** `skipped` is how many of the text's first ticks the log has already. */
  appendText([ticks, ...texts]: CommandText, skipped = 0): void {
    const [left, right] = texts.map((text) => decodeCommands(ticks, text));
    for (let tick = skipped; tick < ticks; tick++) this.append(left[tick], right[tick]);
  }
}
