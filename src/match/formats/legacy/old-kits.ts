/**
 * What the kit of each earlier release did differently, by the last version of the replay that it wrote. A match from such
 * a file is run that way, or it would not play the same.
 */
const LAST_KIT_WITH = {
  // A source that this kit loaded failed on these, though they are right.
  "flatMap fails": 3,
  "an array's method fails on what is no array": 3,
  "a string's method fails on what is no string": 3,
  "assigning a key that a built-in prototype has fails": 3,
  "reading a key of Object.prototype from the world fails": 3,
  "logging the world or a cycle fails": 3,
  "the console has only log, info, warn and error": 3,
  // Its sandbox differed in these too.
  "the stack is 128 KB": 3,
  "a source is evaluated for each run": 3,
  "an unknown colour is -1": 3,

  "there are only ten colours": 4,
  "there is no world.steering": 4,
  "world.passes misses the caller's writes": 4,

  "a system may run before a member of the group that it follows": 5,
  "movement resizes the paddles": 5,
  "a ball flies past the edge in the countdown": 5,
  "a contact with a paddle's end outlasts a jump to mid-court": 5,
} as const;

export type Difference = keyof typeof LAST_KIT_WITH;

/** `kit` is undefined for today's. */
export function kitHas(kit: number | undefined, difference: Difference): boolean {
  return kit !== undefined && kit <= LAST_KIT_WITH[difference];
}
