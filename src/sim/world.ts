import { hashText } from "../ecs/hash";
import { freeId, NO_ENTITY } from "../ecs/ids";
import { type FieldAddress, type Fields, fieldsOf } from "../ecs/inspect";
import { restoreSnapshot, type Snapshot, takeSnapshot } from "../ecs/snapshot";
import type { Assignment } from "../ecs/stack";
import { EcsWorld, mapValues, type Schema, type Store, type Stores } from "../ecs/world";
import { type Author, Authorship } from "./authorship";
import type { Button } from "./buttons";
import { isHeld, isPressed } from "./buttons";
import { type AnyPrefab, COMPANIONS, type Components, type Prefab, type Query } from "./components";
import { NOBODY } from "./court";
import type { Details, GameEvent } from "./events";
import type { Ids } from "./ids";
import { inOrder, orderOf } from "./order";
import { ballFor } from "./prefabs";
import { random } from "./random";
import type { Rules } from "./rules";
import { type Steering, steeringOf } from "./steering";

/** A system's query results, cached until any query changes. */
interface Prepared {
  readonly revision: number;
  readonly lists: Record<string, readonly number[]>;
  readonly stream: number;
}

/** A log line from a feature, or the error that switched a part of it off. */
export interface Note {
  readonly feature: string;
  readonly tick: number;
  readonly text: string;
  readonly line?: number;
  readonly stopped?: string;
}

/** A world at one moment, with the assembly that it had then. */
export interface SavedWorld<Assembly extends Definition = Definition> extends Snapshot {
  readonly assembly: Assembly;
  readonly schedule: readonly System[];
  readonly authorship: Authorship;
}

export const MAX_NOTES = 100;

/** A function of the world, with no state of its own, that says what it touches. */
export interface System<Key extends string = string> {
  readonly name: string;
  /** What it does, in a sentence. */
  readonly about?: string;
  /** Each becomes a list of entities, under the same key, for `run`. */
  readonly queries: Record<Key, Query>;
  /** What it reads besides the components in its queries, and those that it writes. */
  readonly reads?: readonly string[];
  /** What it changes, attaches or spawns. "ball" stands for all that a ball has. */
  readonly writes: readonly string[];
  /** A feature's may name the system that it runs next to, or in whose place it runs. */
  readonly after?: string;
  readonly before?: string;
  readonly replaces?: string;
  /** Plain Pong's systems have none. */
  readonly author?: Author;
  run(world: World, lists: Record<Key, readonly number[]>): void;
}

/** Gives a system its types, so that `run` knows the lists that its queries name. */
export function defineSystem<Key extends string>(system: System<Key>): System {
  return system;
}

/** What a world is made from: plain Pong, and whatever has been added to it. */
export interface Definition {
  readonly rules: Rules;
  readonly schema: Schema;
  /** The systems in their usual order. */
  readonly schedule: readonly System[];
  /** Sorts them again, with the places in this list kept in its order. */
  sort(order: readonly string[]): readonly System[];
  readonly ids: Ids;
  /** What each ball and each paddle gets on top of its own components. */
  readonly adds: Record<"ball" | "paddle", Prefab>;
  /** Whether a ball goes through a body. Each is asked only if one of the two has its component. */
  readonly passes: readonly [component: string, ask: (world: World, ball: number, body: number) => boolean][];
  /** Where the AI expects a ball that won't fly straight. Each corrects the last guess, for a ball with its component. */
  readonly aims: readonly [component: string, ask: (world: World, ball: number, paddle: number, y: number) => number][];
  /** Gives the paddles the sizes that their heights call for, as a tick begins. */
  readonly fitPaddles: (world: World) => void;
  readonly buttons: readonly Button[];
  /** Each says what an AI side should do with the buttons. */
  readonly aiHooks: readonly ((world: World, side: number) => Intent | undefined)[];
  /** The first that returns true has dealt with a ball that has reached an edge, in place of plain Pong. */
  readonly goalHooks: readonly ((world: World, ball: number, scorer: number) => boolean)[];
  /** In place of the winning score. One that has been switched off returns undefined. */
  readonly winnerHooks: readonly ((world: World) => number | undefined)[];
}

/** What a side that the AI plays should do, until it is next asked. */
export interface Intent {
  /** The names of the buttons to hold down. */
  readonly hold?: readonly string[];
  /** A height to go to, in place of the one that the AI would choose. */
  readonly y?: number;
}

/** The entities, and the match's resources: its tick, events, commands and random state. */
export class World<Assembly extends Definition = Definition> extends EcsWorld {
  declare components: Stores<Components> & Record<string, Store>;
  /** The systems in the order in which they run, which a `reorder` changes. */
  schedule: readonly System[];
  /** What has happened so far in this tick. */
  events: GameEvent[] = [];
  /** This tick's command for each side. The host fills in the players', and the AI its own. */
  readonly commands = new Int16Array(2);
  /** True while `commands` come from a recording, which the AI must not overrule. */
  replaying = false;
  /** For each side, whether a system has used this tick's command. It is what gets recorded, so it may then not change. */
  readonly isCommandUsed = [false, false];
  private readonly prepared = new Map<System, Prepared>();
  /** The random stream of the running system, and how many numbers it has drawn. */
  readonly randomState = { stream: 0, draws: 0 };
  /** For whoever shows this world to take. They are no part of its state. */
  readonly notes: Note[] = [];
  /** True while a seek plays a tick that is not to be shown, and whose logs nobody wants. */
  isSeeking = false;
  /** Set on a copy that is run to see how one field is written. The sandbox adds its own assignments. */
  watch: { readonly address: FieldAddress; readonly assignments: Assignment[] } | undefined;
  /** Set while a feature's code runs. */
  author: Author | undefined;
  authorship = new Authorship();

  constructor(
    public assembly: Assembly,
    readonly seed: number,
  ) {
    super(assembly.schema, assembly.ids.capacity);
    this.schedule = assembly.schedule;
  }

  /** The kit's name for the part of the assembly that a feature may read. */
  get game(): Assembly {
    return this.assembly;
  }

  get rules(): Rules {
    return this.assembly.rules;
  }

  /** A ball, as this match has them. */
  get ball(): Prefab {
    return { ...ballFor(this.rules), ...this.assembly.adds.ball };
  }

  /** Runs a system, unless it is off. */
  run(system: System): void {
    if (this.off.size > 0 && this.off.has(system.name)) return;
    const { lists, stream } = this.prepare(system);
    this.randomState.stream = stream;
    this.randomState.draws = 0;
    this.author = system.author;
    system.run(this, lists);
    this.author = undefined;
  }

  /** Starts a random stream for code that runs outside a system. */
  startStream(name: string): void {
    this.randomState.stream = hashText(name);
    this.randomState.draws = 0;
  }

  /** Runs one of a feature's functions that is no system. */
  runAs(author: Author, work: () => void): void {
    this.author = author;
    try {
      work();
    } finally {
      this.author = undefined;
    }
  }

  private prepare(system: System): Prepared {
    const kept = this.prepared.get(system);
    if (kept?.revision === this.revision) return kept;
    const lists = mapValues(system.queries, (terms) => this.query(...terms));
    const prepared = { revision: this.revision, lists, stream: hashText(system.name) };
    this.prepared.set(system, prepared);
    return prepared;
  }

  /** Returns the new entity, or NO_ENTITY if there is no room. */
  spawn(prefab: AnyPrefab, ids = this.assembly.ids.rangeFor(prefab)): number {
    const id = freeId(this, ids);
    if (id === NO_ENTITY) return id;
    this.create(id, Object.keys(prefab));
    for (const [name, fields] of Object.entries(prefab)) this.addWithCompanion(id, name, fields);
    if (this.author) this.authorship.spawned.set(id, this.author);
    return id;
  }

  override despawn(id: number): void {
    super.despawn(id);
    this.authorship.forget(id);
  }

  /** Goes on with other components and systems. A changed order holds, but for a system that now asks for another place. */
  setAssembly(assembly: Assembly): void {
    if (assembly === this.assembly) return;
    const asksAnew = ({ name, after, before }: System): boolean =>
      this.schedule.some((old) => old.name === name && (old.after !== after || old.before !== before));
    const freed = assembly.schedule.filter(asksAnew).map(({ name }) => name);
    this.schedule = inOrder(
      assembly,
      orderOf(this).filter((place) => !freed.includes(place)),
    );
    this.declare(assembly.schema);
    this.prepared.clear();
    this.assembly = assembly;
  }

  save(): SavedWorld<Assembly> {
    const { assembly, schedule } = this;
    return { ...takeSnapshot(this), assembly, schedule, authorship: this.authorship.copy() };
  }

  restore(saved: SavedWorld<Assembly>): void {
    this.setAssembly(saved.assembly);
    this.schedule = saved.schedule;
    restoreSnapshot(this, saved);
    this.authorship = saved.authorship.copy();
    this.events = [];
  }

  addNote(note: Omit<Note, "tick">): void {
    if (this.isSeeking && !note.stopped) return;
    // A flood of logs must not hide why something was stopped.
    if (this.notes.length < (note.stopped ? 2 : 1) * MAX_NOTES) this.notes.push({ ...note, tick: this.tick });
  }

  attach(id: number, component: string, fields: Partial<Fields> = {}): void {
    if (!this.has(id, component))
      this.authorship.alter(id, component, this.author && { ...this.author, component, attached: fields });
    this.addWithCompanion(id, component, fields);
  }

  detach(id: number, component: string): void {
    if (!this.has(id, component)) return;
    const detached = fieldsOf(this, id, component);
    this.authorship.alter(id, component, this.author && { ...this.author, component, detached });
    this.remove(id, component);
    if (component === "Position") this.remove(id, "Previous");
  }

  private addWithCompanion(id: number, name: string, fields?: Partial<Fields>): void {
    this.add(id, name, fields);
    const companion = COMPANIONS[name];
    // A ball keeps the size that it has been given.
    if (companion && !(companion === "Collider" && this.has(id, companion))) this.add(id, companion, fields);
  }

  /** Records an event at the place where its entity is now. */
  emit(type: string, entity: number, { side = NOBODY, other = NO_ENTITY, label }: Details = {}): void {
    const { x, y } = this.components.Position;
    this.events.push({ type, entity, side, other, label, x: x[entity], y: y[entity] });
  }

  /** The next number in [0, 1) of this run. Each system has a stream of its own, unless it names one. */
  random(stream = this.randomState.stream): number {
    return random(this, stream, this.randomState.draws++);
  }

  held(side: number, button: string): boolean {
    return isHeld(this, side, button);
  }

  pressed(side: number, button: string): boolean {
    return isPressed(this, side, button);
  }

  steering(side: number): Steering {
    return steeringOf(this.components, side);
  }

  passes(ball: number, body: number): boolean {
    return this.assembly.passes.some(
      ([name, ask]) => (this.has(ball, name) || this.has(body, name)) && ask(this, ball, body),
    );
  }
}
