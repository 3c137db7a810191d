import { type Command, isCommand, STILL } from "../../sim/command";

/**
 * A paddle's commands as compact text: a list of numbers, each written in base 32 with the lowest
 * digit first. An odd number repeats the last command; an even one changes it. See docs/formats.md.
 */

const LAST_DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdef";
const INNER_DIGITS = "ghijklmnopqrstuvwxyz0123456789-_";
const BASE = 32;
const DIGITS = LAST_DIGITS + INNER_DIGITS;

export function encodeCommands(count: number, commandAt: (tick: number) => Command): string {
  let text = "";
  let previous = STILL;
  for (let tick = 0; tick < count; ) {
    const start = tick;
    while (tick < count && commandAt(tick) === previous) tick++;
    if (tick > start) {
      text += digitsOf(2 * (tick - start) - 1);
    } else {
      const change = commandAt(tick++) - previous;
      text += digitsOf(change > 0 ? 4 * change - 4 : -4 * change - 2);
      previous += change;
    }
  }
  return text;
}

function digitsOf(value: number): string {
  return value < BASE ? LAST_DIGITS[value] : INNER_DIGITS[value % BASE] + digitsOf(Math.floor(value / BASE));
}

export function decodeCommands(count: number, text: string): Int16Array {
  const commands = new Int16Array(count);
  let [tick, command, value, scale] = [0, STILL, 0, 1];
  for (const letter of text) {
    const digit = DIGITS.indexOf(letter);
    if (digit < 0) throw new Error(`The commands have a stray "${letter}" at tick ${tick}.`);
    value += (digit % BASE) * scale;
    scale *= BASE;
    if (digit >= BASE) continue;

    const isRepeat = value % 2 === 1;
    const ticks = isRepeat ? (value + 1) / 2 : 1;
    if (!isRepeat) command += value % 4 === 0 ? value / 4 + 1 : -(value + 2) / 4;
    if (!isCommand(command)) throw new Error(`The command at tick ${tick} is out of range.`);
    if (tick + ticks > count) throw new Error(`The commands run past the last tick, ${count}.`);
    commands.fill(command, tick, tick + ticks);
    tick += ticks;
    value = 0;
    scale = 1;
  }
  if (tick < count || scale > 1) throw new Error(`The commands break off at tick ${tick} of ${count}.`);
  return commands;
}
