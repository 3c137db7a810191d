/** A ball has met a Solid: a wall, a paddle's face or end, a one-way Barrier, or any other. */
const HITS = ["wallHit", "paddleHit", "paddleEndHit", "barrierHit", "blockHit"] as const;

export const EVENT_TYPES = [
  "countdownTicked",
  "matchStarted",
  "ballServed",
  ...HITS,
  "goal",
  "levelChanged",
  "matchWon",
] as const;
export type EventType = (typeof EVENT_TYPES)[number];

/** Something that has happened. It lasts for one tick. */
export interface GameEvent {
  /** One of plain Pong's, or one that has been added. */
  readonly type: EventType | (string & {});
  /** What it happened to, or else the match's own entity. */
  readonly entity: number;
  /** What that entity met, or NO_ENTITY. */
  readonly other: number;
  /** The side that did it or gained by it, or NOBODY. */
  readonly side: number;
  /** Words for a screen reader to say of it. */
  readonly label?: string;
  readonly x: number;
  readonly y: number;
}

export type Details = Partial<Pick<GameEvent, "other" | "side" | "label">>;

/** Whether the event is a ball meeting a wall, a paddle or any other Solid. */
export function isHit({ type }: GameEvent): boolean {
  return (HITS as readonly string[]).includes(type);
}
