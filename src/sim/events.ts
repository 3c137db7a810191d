export const EVENT_TYPES = [
  "countdownTicked",
  "matchStarted",
  "ballServed",
  "wallHit",
  "paddleHit",
  "paddleEndHit",
  "shieldHit",
  "goal",
  "levelChanged",
  "powerUpAppeared",
  "powerUpCollected",
  "matchWon",
  "blockHit",
  "bumperHit",
  "brickBroken",
  "fieldEntered",
  "portalUsed",
] as const;
export type EventType = (typeof EVENT_TYPES)[number];

export interface GameEvent {
  type: EventType;
  /** The ball or power-up that it happened to, or else the match's own entity. */
  entity: number;
  /** The side that did it or gained by it, or NOBODY. */
  side: number;
  /** For a hit, the Solid that was hit. For a power-up that is collected, its kind. */
  detail: number;
  x: number;
  y: number;
}

/** What happened in one tick. The objects are reused, so copy whatever must outlive the tick. */
export class Events {
  count = 0;
  /** The world's Position store. */
  positions: Record<"x" | "y", Float64Array> = { x: new Float64Array(), y: new Float64Array() };
  private readonly pool: GameEvent[] = [];

  /** Records an event at the place where its entity is now. */
  emit(type: EventType, entity: number, side: number, detail = 0): void {
    if (this.count === this.pool.length) this.pool.push({ type, entity, side, detail, x: 0, y: 0 });
    const event = this.pool[this.count++];
    event.type = type;
    event.entity = entity;
    event.side = side;
    event.detail = detail;
    event.x = this.positions.x[entity];
    event.y = this.positions.y[entity];
  }

  at(index: number): Readonly<GameEvent> {
    return this.pool[index];
  }

  countOf(type: EventType): number {
    let found = 0;
    for (let index = 0; index < this.count; index++) if (this.pool[index].type === type) found++;
    return found;
  }

  /** For readers outside the sim. Systems use `at`, which makes no garbage. */
  list(): readonly Readonly<GameEvent>[] {
    return this.pool.slice(0, this.count);
  }

  clear(): void {
    this.count = 0;
  }
}
