import { LIMITS, STALLED } from "./limits";

/** Errors in words that say what to do. */

export function unknown(what: string, name: string, valid: readonly string[]): string {
  const nearest = valid.find((each) => isNear(each.toLowerCase(), name.toLowerCase()));
  return `Unknown ${what} "${name}". ${nearest ? `Did you mean ${nearest}?` : `Valid names: ${valid.join(", ") || "none"}.`}`;
}

/** Whether they are the same but for a letter or two at one place. */
function isNear(one: string, other: string): boolean {
  let [head, tail] = [0, 0];
  while (head < one.length && one[head] === other[head]) head++;
  while (tail < Math.min(one.length, other.length) - head && one.at(-1 - tail) === other.at(-1 - tail)) tail++;
  return Math.max(one.length, other.length) - head - tail <= Math.min(2, one.length - 2);
}

export const KEEP_IN_A_COMPONENT = "A rewind or a replay couldn't bring that back: state belongs in a component.";
export const USE_TICKS =
  "A feature can't ask for the time, since a replay would get another. Use world.tick: 120 make a second.";

/** What the engine says, with what to do about it. `names` are the kit's and the components'. */
export function advise(message: string, kit: readonly string[], components: readonly string[]): string {
  const [, name] = message.match(/'?(\w+)'? is not defined/) ?? [];
  if (kit.includes(name)) return `${name} is not defined. Add it to the import from "pong-ecs".`;
  if (components.includes(name))
    return `${name} is not defined. Take it from the world first: const { ${name} } = world.components;`;
  if (/^(Date|performance|setTimeout|setInterval|requestAnimationFrame|Promise)$/.test(name)) return USE_TICKS;
  if (/^(window|document|self|fetch|localStorage|navigator|location|pong|eval|require|process)$/.test(name)) {
    return `There is no ${name} here. A feature sees the kit and its world, and nothing of the page.`;
  }
  if (name) return `${name} is not defined. Check its spelling, or declare it.`;
  if (/stack overflow/.test(message)) return "It called itself without end. Give the recursion a way out.";
  if (/out of memory|too (long|large)/.test(message))
    return `It filled its ${LIMITS.megabytes} MB of memory. Look for something that keeps growing.`;
  if (/interrupted/.test(message)) return STALLED;
  if (/not extensible/.test(message))
    return `It tried to keep something on an object that isn't its own. ${KEEP_IN_A_COMPONENT}`;
  if (/is read-only/.test(message)) return `${message}. To change a field, give the entity: Position.x[id] = 0.`;
  return message;
}
