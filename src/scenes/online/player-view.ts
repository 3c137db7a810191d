import type { Vector } from "../../kit/geometry";
import type { MatchWorld } from "../../match/assembly/assembly";
import { startWorld } from "../../match/start";
import { clamp, FACE_X, HALF_HEIGHT, opponentOf, outward, type Side, TICKS_PER_SECOND } from "../../sim/court";
import type { GameEvent } from "../../sim/events";
import { matchState, paddleOf } from "../../sim/state";
import { type BodyState, TickBuffer } from "./tick-buffer";

/** The far end is shown this many ticks behind the newest confirmed one, so that uneven packets don't show. */
const CUSHION_TICKS = 6;
/** A ball's clock makes up a difference over no fewer ticks than this. */
const MIN_EASE_TICKS = 10;
/** The usual range of a ball's clock, as multiples of real time. */
const MIN_PACE = 0.65;
const MAX_PACE = 1.56;
/** Allowed if the ball would otherwise reach the player over LATE_TICKS late. */
const CATCH_UP_PACE = 2.5;
const LATE_TICKS = 10;
/** A clock that is this far out has been asleep, and jumps. */
const LOST_TICKS = TICKS_PER_SECOND;
const MIN_SPARE = 0.02;
/** A ball keeps this many ticks clear of the newest that is known, which comes in steps. */
const MARGIN_TICKS = 3;
/** A longer correction to a path is shown at once. */
const SNAP_DISTANCE = 120;

interface Shown {
  /** In ticks. */
  time: number;
  /** Where its path had it at that time, and what is left of the corrections to that path. */
  place: Vector;
  readonly error: { x: number; y: number };
}

/**
 * What a player sees. Their own paddle is in the predicted present, and the opponent's in the confirmed past, so each
 * ball has a clock of its own. It runs slow on the way out and fast on the way back, and meets each paddle in that
 * paddle's own time. Nothing that the opponent has not yet done is ever drawn or heard.
 */
export class PlayerView {
  readonly track = new TickBuffer();
  /** All else on the court, as it is at the first ball's time. */
  readonly world: MatchWorld;
  alpha = 1;
  private readonly balls = new Map<number, Shown>();
  private confirmedTick: number;
  private farTime: number;

  constructor(
    confirmed: MatchWorld,
    private readonly side: Side,
    private readonly hear: (event: GameEvent, tick: number) => void,
  ) {
    this.world = startWorld(confirmed.assembly, confirmed.seed);
    this.confirmedTick = this.farTime = confirmed.tick;
    this.track.note(confirmed);
    this.world.restore(confirmed.save());
  }

  confirm(world: MatchWorld): void {
    this.confirmedTick = world.tick;
    this.track.note(world);
  }

  /** `now` is the predicted present, in ticks. Returns where to show the balls and the opponent's paddle. */
  advance(seconds: number, now: number): Map<number, Vector> {
    const { track, world, balls } = this;
    const ticks = seconds * TICKS_PER_SECOND;
    const slack = this.confirmedTick - this.farTime - ticks - CUSHION_TICKS;
    const farStep = slack > LOST_TICKS / 4 ? slack : ticks * clamp(1 + slack / 60, 0.85, 1.15);
    this.farTime = Math.min(this.farTime + farStep, this.confirmedTick);

    const placed = new Map<number, Vector>();
    const first = Math.min(...world.query("Ball"));
    placed.set(first, this.follow(first, ticks, now, now));
    const time = balls.get(first)?.time ?? now;
    const entry = track.at(Math.ceil(time));
    if (entry) world.restore(entry.snapshot);
    this.alpha = 1 + time - Math.ceil(time);
    for (const ball of balls.keys()) if (!world.has(ball, "Ball")) balls.delete(ball);
    for (const ball of world.query("Ball")) if (ball !== first) placed.set(ball, this.follow(ball, ticks, now, time));

    const opponent = paddleOf(opponentOf(this.side));
    const place = track.placeOf(opponent, this.farTime);
    if (place) placed.set(opponent, place);
    this.announce((entity) => balls.get(entity)?.time ?? time);
    return placed;
  }

  /** At the end of the match, what the clocks have not yet reached is heard at once. */
  flush(): void {
    this.announce(() => this.confirmedTick);
  }

  /** Moves one ball's clock on, and returns where to show the ball. A new one's clock starts at `start`. */
  private follow(ball: number, ticks: number, now: number, start: number): Vector {
    const { track } = this;
    const { Position, Velocity } = this.world.components;
    const shown = this.balls.get(ball) ?? {
      time: start,
      place: track.placeOf(ball, start) ?? { x: 0, y: 0 },
      error: { x: 0, y: 0 },
    };
    const { place, error } = shown;
    this.balls.set(ball, shown);
    const before = track.placeOf(ball, shown.time);
    let leeway = 0;
    if (before && now - shown.time < LOST_TICKS) {
      const pace = this.paceFor(before, shown.time, now);
      error.x += place.x - before.x;
      error.y += place.y - before.y;
      shown.time = Math.min(this.heldBack(ball, shown.time, shown.time + ticks * pace), track.newest);
      // A correction is worked off no faster than keeps the ball's speed within its range.
      const spare = Math.max(Math.min(pace - MIN_PACE, MAX_PACE - pace), 0) + MIN_SPARE;
      leeway = (spare * Math.hypot(before.vx, before.vy) * ticks) / TICKS_PER_SECOND;
    } else shown.time = now;

    const after = track.placeOf(ball, shown.time);
    // A twin whose own clock has passed its end is gone, though the first ball's world still has it.
    if (!after) return { x: Position.x[ball], y: 2 * HALF_HEIGHT };
    const size = Math.hypot(error.x, error.y);
    const kept = size > SNAP_DISTANCE || size <= leeway || after.isWaiting ? 0 : 1 - leeway / size;
    error.x *= kept;
    error.y *= kept;
    shown.place = after;
    // For its trail.
    Velocity.x[ball] = after.vx / matchState(this.world, "ballPace");
    Velocity.y[ball] = after.vy / matchState(this.world, "ballPace");
    return { x: after.x + error.x, y: after.y + error.y };
  }

  /** The pace that brings a ball's clock to that of the paddle that it is flying at, just as it gets there. */
  private paceFor({ x, vx, isWaiting }: BodyState, time: number, now: number): number {
    if (isWaiting) return clamp(1 + ((now + this.farTime) / 2 - time) / MIN_EASE_TICKS, 0, CATCH_UP_PACE);
    const isComing = vx * outward(this.side) > 0;
    const toPaddle = (TICKS_PER_SECOND * (FACE_X - x * Math.sign(vx))) / Math.abs(vx);
    if (!isComing && toPaddle < 3 * MIN_EASE_TICKS && this.confirmedTick - time < MARGIN_TICKS) return MIN_PACE;
    const behind = (isComing ? now - MARGIN_TICKS / 2 : this.farTime) - time;
    const paceToGain = (ticks: number): number =>
      1 + ticks / Math.max(toPaddle - ticks - (isComing ? 0 : MIN_EASE_TICKS), MIN_EASE_TICKS);
    return clamp(
      Math.max(Math.min(paceToGain(behind), MAX_PACE), paceToGain(behind - LATE_TICKS)),
      MIN_PACE,
      CATCH_UP_PACE,
    );
  }

  /** A ball waits at the opponent's paddle until the server has said what happened there. */
  private heldBack(ball: number, time: number, next: number): number {
    for (let tick = Math.max(Math.floor(time), this.confirmedTick) + 1; tick < next + 1; tick++) {
      const body = this.track.at(tick - 1)?.bodies.get(ball);
      const toward = -outward(this.side);
      const isThere = body && body.vx * toward > 0 && (body.x + body.vx / TICKS_PER_SECOND) * toward >= FACE_X;
      if (isThere) return Math.max(time, tick - 1);
    }
    return next;
  }

  /** Each event is heard when the clock of what it happened to has reached it. Those that were heard are dropped later. */
  private announce(timeOf: (entity: number) => number): void {
    for (let tick = Math.floor(this.farTime) - LOST_TICKS / 4; tick <= this.track.newest; tick++) {
      for (const event of this.track.at(tick)?.events ?? [])
        if (tick <= Math.ceil(timeOf(event.entity))) this.hear(event, tick);
    }
  }
}
