import { checkNumber } from "../ecs/check";
import type { Feature } from "../kit/feature";
import { type Command, STILL } from "../sim/command";
import { LEFT, RIGHT, TICKS_PER_SECOND } from "../sim/court";
import { beginTick } from "../sim/schedule";
import { phaseOf } from "../sim/state";
import { type Action, applyAction, changesSchedule } from "./actions/actions";
import { assemble, type MatchWorld } from "./assembly/assembly";
import { systemsCalled } from "./assembly/system-names";
import { hashWorld } from "./hash";
import { Keyframes } from "./recording/keyframes";
import { Recording, TICKS_PER_HASH, type TimedAction } from "./recording/recording";
import type { Setup } from "./setup/setup";
import { startWorld } from "./start";
import { storedForm } from "./stored-form";
import { finish, type Work } from "./work";

/** Under 64 MB with room for the snapshot that tips it over, and for the list of actions. */
const HISTORY_BYTES = 60_000_000;
/** However long the recording grows, so that a seek stays quick. */
const MIN_SNAPSHOT_BYTES = 10_000_000;
/** A seek re-runs at least this much, so that trails and contact points are there when it lands. */
const LEAD_IN_TICKS = TICKS_PER_SECOND;

/** What writes to a world besides the systems. */
export const WRITERS = { edit: "edit", beginTick: "beginTick", rewind: "rewind" } as const;

/** A place in time: once `tick` ticks are done, and `cursor` systems of the next. */
export interface Moment {
  readonly tick: number;
  readonly cursor: number;
}

/**
 * A world and its history. Behind the end of the recording it plays what was recorded; at the end
 * it takes live commands and records them. An action in the past starts a new future from there.
 */
export class Match {
  readonly world: MatchWorld;
  /** The index in the schedule of the system that runs next; 0 between ticks. */
  cursor = 0;
  /** Called after each tick, also those that a seek re-runs. */
  onTick: (() => void) | undefined;
  /** Called after each thing that writes to the world, with a system's name or one of those in WRITERS. */
  afterWrite: ((writer: string) => void) | undefined;
  actionsDone = 0;

  static start(setup: Setup, seed: number, known?: readonly Feature[]): Match {
    return new Match(new Recording(assemble(setup, known), seed));
  }

  constructor(
    readonly recording: Recording,
    readonly keyframes = new Keyframes(),
    /** A read-only match checks no hashes and takes no snapshots. */
    private readonly isReadOnly = false,
  ) {
    this.world = startWorld(recording.assembly, recording.seed);
    if (recording.origin) this.world.restore(recording.origin);
    if (!isReadOnly) keyframes.offer(this.world, HISTORY_BYTES);
    this.checkpoint();
    this.applyDueActions();
  }

  /** What the match started from. */
  get setup(): Setup {
    return this.recording.assembly.setup;
  }

  get historyBytes(): number {
    return this.recording.bytes + this.keyframes.bytes;
  }

  get firstTick(): number {
    return this.recording.origin?.tick ?? 0;
  }

  get moment(): Moment {
    return { tick: this.world.tick, cursor: this.cursor };
  }

  get isInThePast(): boolean {
    return this.world.tick < this.recording.length;
  }

  /** True once the tick that decided it has run to its end. */
  get isOver(): boolean {
    return this.cursor === 0 && phaseOf(this.world) === "over";
  }

  /** Runs a tick, or the rest of one. The commands count only for players, and not in the past. */
  step(left: Command = STILL, right: Command = STILL): void {
    if (this.isOver) return;
    do this.stepSystem(left, right);
    while (this.cursor > 0);
  }

  /** Moves on by one place in the schedule, whether or not that system is on. */
  stepSystem(left: Command, right: Command): void {
    const { world, recording } = this;
    if (this.cursor === 0) {
      world.replaying = this.isInThePast;
      world.commands[LEFT] = world.replaying ? recording.commandAt(world.tick, LEFT) : left;
      world.commands[RIGHT] = world.replaying ? recording.commandAt(world.tick, RIGHT) : right;
      beginTick(world);
      this.afterWrite?.(WRITERS.beginTick);
    }
    const system = world.schedule[this.cursor];
    world.run(system);
    this.cursor++;
    this.afterWrite?.(system.name);
    if (this.cursor === world.schedule.length) this.finishTick();
    this.applyDueActions();
  }

  /** Applies and records an action, and returns the entity that it spawned, if any. If it throws, nothing has changed. */
  act(action: Action): number {
    const { world, recording } = this;
    if (changesSchedule(action) && this.cursor > 0) this.step();
    const spawned = applyAction(world, action);
    if (this.isInThePast) this.keyframes.dropAfter(world.tick);
    recording.cut(world.tick, this.actionsDone);
    this.actionsDone++;
    recording.actions.push({ ...storedForm(action), tick: world.tick, after: this.lastSystem() });
    world.replaying = false;
    this.afterWrite?.(WRITERS.edit);
    return spawned;
  }

  /** Undoes the last action, which must be of this moment, by playing up to here again without it. */
  takeBack(): void {
    const { tick } = this.world;
    this.recording.cut(tick, this.actionsDone - 1);
    this.rewind(tick);
    finish(this.seek(tick));
  }

  /** An edit that takes the place of the last one, if that set the same fields at this moment. For dragging. */
  amend(edit: Action & { type: "edit" }): void {
    const { actions } = this.recording;
    const last = actions.at(-1);
    const shapeOf = ({ id, component, fields }: typeof edit): string => [id, component, ...Object.keys(fields)].join();
    const isRepeat = last?.type === "edit" && last.tick === this.world.tick && last.after === this.lastSystem();
    // A feature may have answered an edit in a way that the next one doesn't undo exactly.
    const isAnswered = this.world.assembly.features.some(({ edited }) => edited?.[edit.component]);
    const isReplacing = isRepeat && !this.isInThePast && shapeOf(last) === shapeOf(edit) && !isAnswered;
    this.act(edit);
    if (!isReplacing) return;
    actions.splice(-2, 1);
    this.actionsDone--;
  }

  /** Goes to a recorded tick, with the actions that were made at that tick applied. */
  *seek(tick: number): Work<void> {
    checkNumber("The tick", tick, { min: this.firstTick, max: this.recording.length, whole: true });
    const { world } = this;
    const keyframe = this.keyframes.atOrBefore(tick - LEAD_IN_TICKS);
    const isBehind = tick < world.tick || (tick === world.tick && this.cursor > 0);
    if (isBehind || keyframe.tick > world.tick) this.rewind(keyframe.tick);
    yield* this.playTo(tick);
  }

  /** Plays every tick from here to a later one that is recorded. */
  *playTo(tick: number): Work<void> {
    const { world } = this;
    for (const from = world.tick; world.tick < tick; ) {
      if (this.isOver) throw new Error(`The match is over at tick ${world.tick}, but the recording goes on.`);
      this.unseen(() => this.step());
      yield (world.tick - from) / (tick - from);
    }
  }

  /** Goes to a place within a tick. Half a tick at the end is not recorded yet, so it needs its commands. */
  *goTo({ tick, cursor }: Moment, [left, right]: Iterable<Command> = this.world.commands): Work<void> {
    yield* this.seek(tick);
    while (this.cursor < cursor) this.unseen(() => this.stepSystem(left, right));
  }

  /** Goes to the last snapshot at or before this tick. */
  rewind(tick: number): void {
    const keyframe = this.keyframes.atOrBefore(tick);
    this.world.restore(keyframe);
    this.cursor = 0;
    this.actionsDone = this.recording.actions.findLastIndex((action) => action.tick < keyframe.tick) + 1;
    this.afterWrite?.(WRITERS.rewind);
    this.unseen(() => this.applyDueActions());
  }

  /** The hash at the end of the recording. From anywhere else a copy goes there, and this match stays put. */
  endHash(): string {
    if (!this.isInThePast && this.cursor === 0) return hashWorld(this.world);
    const copy = new Match(this.recording, this.keyframes);
    finish(copy.seek(this.recording.length));
    return hashWorld(copy.world);
  }

  private unseen(work: () => void): void {
    this.world.isSeeking = true;
    try {
      work();
    } finally {
      this.world.isSeeking = false;
    }
  }

  private finishTick(): void {
    const { world, recording } = this;
    if (!this.isInThePast) recording.append(world.commands[LEFT], world.commands[RIGHT]);
    recording.markEvents(world.tick, world.events);
    world.tick++;
    this.cursor = 0;
    this.checkpoint();
    this.onTick?.();
  }

  private checkpoint(): void {
    const { world, recording } = this;
    if (world.tick % TICKS_PER_HASH !== 0 || this.isReadOnly) return;
    const index = world.tick / TICKS_PER_HASH;
    const hash = hashWorld(world);
    recording.hashes[index] ??= hash;
    if (recording.hashes[index] !== hash)
      throw new Error(
        `The match has played differently this time, by tick ${world.tick}. Some code keeps state outside its components.`,
      );
    // The debugger may hold a second recording, of the future before a branch.
    this.keyframes.offer(world, Math.max(HISTORY_BYTES - 2 * recording.bytes, MIN_SNAPSHOT_BYTES));
  }

  private applyDueActions(): void {
    const { actions } = this.recording;
    while (this.actionsDone < actions.length) {
      const action = actions[this.actionsDone];
      // An action whose moment never came would silently hold up all those after it.
      if (action.tick < this.world.tick) throw outOfPlace(action);
      if (action.tick !== this.world.tick || !this.isJustAfter(action.after)) return;
      if (action.replay) action.replay(this.world);
      else applyAction(this.world, action);
      this.actionsDone++;
      this.afterWrite?.(WRITERS.edit);
    }
  }

  /** A replay may name a system that has since been split into a group. */
  private isJustAfter(system: string | undefined): boolean {
    const last = system && systemsCalled(this.world.schedule, system).at(-1);
    return this.lastSystem() === (last ? last.name : system);
  }

  private lastSystem(): string | undefined {
    return this.cursor === 0 ? undefined : this.world.schedule[this.cursor - 1].name;
  }
}

export function outOfPlace({ tick }: TimedAction): Error {
  return new Error(`The action at tick ${tick} is out of place.`);
}
