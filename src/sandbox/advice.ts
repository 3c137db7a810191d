/** Errors in words that say what to do. */

export function unknown(what: string, name: string, valid: readonly string[]): string {
  const nearest = nearestTo(name, valid);
  return `Unknown ${what} "${name}". ${nearest ? `Did you mean ${nearest}?` : `Valid names: ${valid.join(", ") || "none"}.`}`;
}

export function nearestTo(name: string, valid: readonly string[]): string | undefined {
  const lower = name.toLowerCase();
  return valid.find((each) => each.toLowerCase() === lower) ?? valid.find((each) => isNear(each.toLowerCase(), lower));
}

/** Whether they are the same but for a letter or two at one place. */
function isNear(one: string, other: string): boolean {
  let [head, tail] = [0, 0];
  while (head < one.length && one[head] === other[head]) head++;
  while (tail < Math.min(one.length, other.length) - head && one.at(-1 - tail) === other.at(-1 - tail)) tail++;
  return Math.max(one.length, other.length) - head - tail <= Math.min(2, one.length - 2);
}

export const KEEP_IN_A_COMPONENT = "A rewind or a replay couldn't bring that back: state belongs in a component.";
export const ONLY_A_NUMBER = "An entity is only a number, and its data is in components";
