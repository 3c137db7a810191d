import { checkComponent, checkEntity, checkFields, checkNumber, checkTerm } from "../ecs/check";
import { NO_ENTITY } from "../ecs/ids";
import { componentsOf, type FieldAddress, type Fields } from "../ecs/inspect";
import { setRecent } from "../ecs/recent";
import { mapValues } from "../ecs/world";
import {
  checkAttach,
  checkDespawn,
  checkDetach,
  checkPrefab,
  despawnedIn,
  FIXED,
} from "../match/actions/check-actions";
import type { Assembly, MatchWorld } from "../match/assembly/assembly";
import { type AnyPrefab, COMPONENTS } from "../sim/components";
import type { GameEvent } from "../sim/events";
import { MATCH } from "../sim/state";
import type { SavedWorld } from "../sim/world";
import type { WorldAccess } from "./engine";
import type { AssemblyInfo, Changed, Requests } from "./messages";

/** A value that may not be kept, and where it was written. */
export interface BadWrite {
  readonly address: FieldAddress;
  readonly message: string;
}

interface Write {
  readonly address: FieldAddress;
  readonly column: Float64Array;
  readonly value: number;
}

/** One for each length of store, since a browser is slow to allocate them. */
const scratch = new Map<number, Float64Array>();
const MAX_SCRATCH_BUFFERS = 16;

/** The world's side of one call into the sandbox. It checks all that the call does, and keeps all of it or none. */
export class Transaction implements WorldAccess {
  readonly requests: Requests;
  /** By component, the values that differ from the world's. */
  private readonly written = new Map<string, Write[]>();
  private readonly spawned = new Set<number>();
  private before: SavedWorld<Assembly> | undefined;

  constructor(
    private readonly world: MatchWorld,
    /** The components that it may change: any, or these, or if it may only look, none. */
    private readonly writes: "any" | readonly string[] | undefined,
  ) {
    const { assembly } = world;
    this.requests = {
      info: (): AssemblyInfo => ({
        rules: world.rules,
        kit: assembly.kit,
        ball: world.ball,
        powerUps: assembly.powerUps,
        buttons: assembly.buttons,
        fields: mapValues(world.schema, (fields) => Object.keys(fields)),
        icons: Object.keys(assembly.icons),
        eventTypes: assembly.eventTypes,
      }),
      events: (): GameEvent[] => world.events,
      query(...terms): readonly number[] {
        for (const term of terms) checkTerm(world, term);
        return world.query(...terms);
      },
      spawn: (prefab): Changed => this.change(() => this.spawn(prefab)),
      despawn: (id): Changed => this.change(() => this.despawn(id)),
      attach: (id, name, fields): Changed => this.change(() => this.attach(id, name, fields)),
      detach: (id, name): Changed => this.change(() => this.detach(id, name)),
    };
  }

  passes(ball: number, body: number): boolean {
    if (isAskedIfItPasses) throw new Error("world.passes can't be used while answering whether a ball passes.");
    isAskedIfItPasses = true;
    // The hooks see the call's writes so far, which are not checked or kept yet.
    const writes = [...this.written.values()].flat();
    const formerValues = writes.map((write) => ({ ...write, value: write.column[write.address.id] }));
    apply(writes);
    this.written.clear();
    try {
      return this.world.passes(ball, body);
    } finally {
      apply(formerValues);
      isAskedIfItPasses = false;
    }
  }

  hasPassesHook(ball: number, body: number): boolean {
    const { world } = this;
    return world.assembly.passes.some(([name]) => world.has(ball, name) || world.has(body, name));
  }

  /** The result is good until the next read. */
  read(component: string): ArrayBufferLike {
    const { capacity, components } = this.world;
    const columns = Object.values(components[component]);
    const length = capacity * columns.length;
    const all = scratch.get(length) ?? new Float64Array(length);
    setRecent(scratch, length, all, MAX_SCRATCH_BUFFERS);
    for (const [at, column] of columns.entries()) all.set(column, at * capacity);
    return all.buffer;
  }

  write(component: string, values: Float64Array): void {
    const { capacity, components } = this.world;
    const writes: Write[] = [];
    for (const [at, [field, column]] of Object.entries(components[component]).entries()) {
      for (let id = 0; id < capacity; id++) {
        const value = values[at * capacity + id];
        if (value !== column[id] && !Object.is(value, column[id]))
          writes.push({ address: { id, component, field }, column, value });
      }
    }
    this.written.set(component, writes);
  }

  /** Writes what the call changed into the world, unless one value may not be kept. */
  commit(): BadWrite | undefined {
    const writes = [...this.written.values()].flat();
    for (const { address, value } of writes) {
      try {
        this.checkWrite(address, value);
      } catch (error) {
        return { address, message: (error as Error).message };
      }
    }
    apply(writes);
    return undefined;
  }

  undo(): void {
    const { world, before } = this;
    const { events } = world;
    if (before) world.restore(before);
    // Earlier systems' events still count.
    world.events = events;
  }

  private checkWrite({ id, component, field }: FieldAddress, value: number): void {
    const { world } = this;
    this.checkDeclared(id, component);
    if (!world.has(id, component))
      throw new Error(`It wrote ${component}.${field} of entity ${id}, which has no ${component}. Attach that first.`);
    if (Number.isNaN(value))
      throw new Error(`It wrote NaN to ${component}.${field}. Look for 0 ÷ 0, or a value that is undefined.`);
    checkNumber(`${component}.${field}`, value, world.schema[component][field]);
  }

  private checkDeclared(id: number, component: string): void {
    const { writes } = this;
    if (!writes) throw new Error(`It changed ${component}, but here it may only read. Make the change in a system.`);
    if (writes === "any" || writes.includes(component) || this.spawned.has(id)) return;
    throw new Error(`It changed ${component} without declaring that. Add "${component}" to its writes.`);
  }

  private change(make: () => number): Changed {
    if (!this.writes) throw new Error("Here it may only read the world. Make the change in a system.");
    this.before ??= this.world.save();
    const id = make();
    return [id, componentsOf(this.world, id)];
  }

  private spawn(prefab: AnyPrefab): number {
    // A feature may add to the scenery, as the console may not.
    const { Scenery: _, ...others } = Object(prefab);
    checkPrefab(this.world, Object(prefab) === prefab ? others : prefab);
    const id = this.world.spawn(prefab);
    this.spawned.add(id);
    return id;
  }

  private despawn(id: number): number {
    // Two events in one tick may both lead to it.
    if (id === NO_ENTITY || this.world.exists(id) || !Number.isInteger(id)) checkDespawn(this.world, id);
    if (this.world.exists(id)) this.world.despawn(id);
    return id;
  }

  private attach(id: number, name: string, fields: Fields): number {
    const { world } = this;
    this.checkDeclared(id, checkComponent(world, name));
    const isOwnState = id === MATCH && !(name in COMPONENTS) && !despawnedIn(world).includes(name);
    if (isOwnState || (world.has(id, name) && !(name in FIXED))) checkFields(world.schema, name, fields);
    else checkAttach(world, id, name, fields);
    world.attach(id, name, fields);
    return id;
  }

  private detach(id: number, name: string): number {
    const { world } = this;
    checkEntity(world, id);
    this.checkDeclared(id, checkComponent(world, name));
    if (world.has(id, name)) world.detach(id, checkDetach(world, id, name));
    return id;
  }
}

let isAskedIfItPasses = false;

function apply(writes: readonly Write[]): void {
  for (const { address, column, value } of writes) column[address.id] = value;
}
