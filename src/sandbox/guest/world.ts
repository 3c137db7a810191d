import { NO_ENTITY } from "../../ecs/ids";
import { framesOf, watchedColumn } from "../../ecs/stack";
import type { Store } from "../../ecs/world";
import { kitHas } from "../../match/formats/legacy/old-kits";
import { isHeld, isPressed } from "../../sim/buttons";
import { COMPANIONS } from "../../sim/components";
import { LEFT, NOBODY, RIGHT } from "../../sim/court";
import type { Details, GameEvent } from "../../sim/events";
import { random } from "../../sim/random";
import { steeringOf } from "../../sim/steering";
import { unknown } from "../advice";
import { LIMITS } from "../limits";
import type { AssemblyInfo, Call, Changed, Host, Place, Requests, Written } from "../messages";
import { show } from "./console";
import { failIf } from "./old-kit";

/** Kept from before `harden` takes it away. */
const KeptProxy = Proxy;

/** The prototype of an object that has a fixed set of keys, so that asking for another is an error and not undefined. */
export function throwOnUnknownKey(complain: (key: string, asked: object) => string): object {
  const get = (_: object, key: string | symbol, asked: object): unknown => {
    if (typeof key !== "string" || key === "toJSON") return undefined;
    if (!(key in Object.prototype)) throw new Error(complain(key, asked));
    // A log asks for the constructor, in any version.
    if (key !== "constructor") failIf("reading a key of Object.prototype from the world fails");
    return Reflect.get(Object.prototype, key, asked);
  };
  return Object.freeze(new KeptProxy(Object.freeze({}), { get }));
}

export function strict<Value extends object>(prototype: object, value: Value): Value {
  return Object.freeze(Object.setPrototypeOf(value, prototype));
}

/** A loop may assign to one field any number of times. */
const MAX_WRITTEN = 16;

const WORLD = throwOnUnknownKey((key, world) => unknown("member of the world:", key, Object.keys(world)));
const COMPONENTS = throwOnUnknownKey((key, fields) => unknown("component", key, Object.keys(fields)));
const STORE = throwOnUnknownKey((key, store) =>
  /^\d+$/.test(key)
    ? "The field comes first, and then the entity: Position.x[id]."
    : unknown("field", key, Object.keys(store)),
);

/** What a feature sees of the world in one run. It fetches each store as it is first used, and hands them back at the end. */
export class GuestWorld {
  readonly emitted: GameEvent[] = [];
  draws: number;
  /** Whether the run has seen anything that may differ in the next tick, but for its arguments and the events. */
  hasReadWorld = false;
  private readonly assigned: { value: unknown; error: Error }[] = [];
  private readonly stores = new Map<string, { buffer: ArrayBuffer; store: Store }>();
  private readonly members = new Map<string, Set<number>>();
  private heard: GameEvent[] | undefined;

  constructor(
    private readonly host: Host,
    private readonly spend: (steps: number) => void,
    private readonly info: AssemblyInfo,
    private readonly call: Required<Call>,
  ) {
    this.draws = call.randomState.draws;
  }

  view(): object {
    const { info, call } = this;
    const ask = this.ask.bind(this);
    const events = (): GameEvent[] => (this.heard ??= [...ask("events"), ...this.emitted]);
    const tick = (): number => {
      this.hasReadWorld = true;
      return call.tick;
    };
    const components = this.components();
    const world = strict(WORLD, {
      get tick(): number {
        return tick();
      },
      set tick(_) {
        throw new TypeError("'tick' is read-only");
      },
      rules: info.rules,
      ball: info.ball,
      game: { powerUps: info.powerUps, buttons: info.buttons },
      components,
      get events(): GameEvent[] {
        return events();
      },
      held: (side: number, button: string): boolean => isHeld(world as never, side, button),
      pressed: (side: number, button: string): boolean => isPressed(world as never, side, button),
      ...(!kitHas(info.kit, "there is no world.steering") && {
        steering: (side: number) => steeringOf(components as never, side),
      }),
      has: (id: number, name: string) => this.membersOf(name).has(id),
      query: (...terms: string[]) => ask("query", ...terms),
      passes: (ball: number, body: number) => this.passes(Number(ball), Number(body)),
      spawn: (prefab: object) => this.follow(ask("spawn", prefab)),
      despawn: (id: number) => void this.follow(ask("despawn", id)),
      attach: (id: number, name: string, fields = {}) => void this.follow(ask("attach", id, name, fields), name),
      detach: (id: number, name: string) => void this.follow(ask("detach", id, name), name),
      emit: (type: string, entity: number, details?: Details) => this.emit(type, entity, details),
      random: (stream = call.randomState.stream) =>
        random({ seed: call.randomState.seed, tick: tick() }, stream, this.draws++),
    });
    return world;
  }

  handBack(): void {
    for (const [name, { buffer }] of this.stores) this.host.write(name, buffer);
  }

  /** A hook must see what this run has written so far. Handing that over is costly, so it is done only if one is asked. */
  private passes(ball: number, body: number): boolean {
    this.hasReadWorld = true;
    const isStale = kitHas(this.info.kit, "world.passes misses the caller's writes");
    if (!isStale && this.host.hasPassesHook(ball, body)) this.handBack();
    return this.host.passes(ball, body);
  }

  private ask<Name extends keyof Requests>(name: Name, ...args: unknown[]): ReturnType<Requests[Name]> {
    this.spend(LIMITS.stepsPerRequest);
    this.hasReadWorld ||= name !== "events";
    const { value, error } = JSON.parse(this.host.ask(JSON.stringify([name, ...args], keepOddNumbers)));
    if (error) throw new Error(error);
    return value;
  }

  /** Like an object with a getter for each store. */
  private components(): object {
    const { fields } = this.info;
    const isStore = (name: string | symbol): boolean => Object.hasOwn(fields, name);
    const otherKey = (name: string | symbol): unknown => {
      if (name === "toJSON") failIf("logging the world or a cycle fails");
      return Reflect.get(COMPONENTS, name, fields);
    };
    const refuse = (): never => {
      throw new TypeError("object is not extensible");
    };
    const traps: ProxyHandler<object> = {
      get: (_, name) => (isStore(name) ? this.storeOf(String(name)) : otherKey(name)),
      has: (_, name) => isStore(name),
      ownKeys: () => Object.keys(fields),
      getOwnPropertyDescriptor: (_, name) =>
        isStore(name)
          ? { get: this.storeOf.bind(this, String(name)), enumerable: true, configurable: true }
          : undefined,
      set: refuse,
      defineProperty: refuse,
    };
    return new KeptProxy({}, traps);
  }

  private storeOf(name: string): Store {
    const kept = this.stores.get(name);
    if (kept) return kept.store;
    const { fields } = this.info;
    const buffer = this.host.read(name);
    this.hasReadWorld = true;
    const length = buffer.byteLength / 8 / fields[name].length;
    const store: Store = {};
    let offset = 0;
    for (const field of fields[name])
      store[field] = this.watched(name, field, new Float64Array(buffer, 8 * length * offset++, length));
    this.stores.set(name, { buffer, store: strict(STORE, store) });
    return store;
  }

  private watched(component: string, field: string, column: Float64Array): Float64Array {
    const { watch } = this.call;
    if (watch?.component !== component || watch.field !== field) return column;
    const take = (value: number, before: number): unknown => Object.is(value, before) || this.noteAssigned(value);
    return watchedColumn(column, watch.id, take, KeptProxy);
  }

  /** As cheap as can be, since a loop may come here thousands of times. */
  private noteAssigned(value: unknown): void {
    const { assigned } = this;
    const last = assigned.length > 0 ? assigned[assigned.length - 1].value : undefined;
    // The first value that is no number is the cause of any after it.
    if (assigned.length > 0 && (Object.is(last, value) || (Object.is(value, Number.NaN) && !Number.isFinite(last))))
      return;
    if (assigned.push({ value, error: new Error() }) > MAX_WRITTEN) assigned.shift();
  }

  get written(): Written[] | undefined {
    if (this.assigned.length === 0) return undefined;
    return this.assigned.map(({ value, error }) => ({
      value: show(value),
      isNumber: typeof value === "number",
      calls: framesOf(error.stack).filter(({ file }) => file === "feature"),
    }));
  }

  private membersOf(name: string): Set<number> {
    const members = this.members.get(name) ?? new Set(this.ask("query", name));
    this.members.set(name, members);
    return members;
  }

  /** Brings what has been fetched into line with a change to one component of an entity, or to all of them. */
  private follow([id, components]: Changed, only?: string): number {
    const { watch } = this.call;
    const isWatched = watch?.id === id && (!only || [only, COMPANIONS[only]].includes(watch.component));
    if (isWatched) this.noteAssigned(components[watch.component]?.[watch.field] ?? 0);
    for (const [name, members] of this.members) members[components[name] ? "add" : "delete"](id);
    for (const [name, { store }] of this.stores) {
      if (only && name !== only && name !== COMPANIONS[only]) continue;
      for (const field of this.info.fields[name]) store[field][id] = components[name]?.[field] ?? 0;
    }
    return id;
  }

  private emit(type: string, entity: number, { side = NOBODY, other = NO_ENTITY, label }: Details = {}): void {
    const { x, y } = this.storeOf("Position");
    if (!this.info.eventTypes.includes(type))
      throw new Error(`There is no event "${type}". Declare it: events: { ${type}: {} }.`);
    if (
      !Number.isInteger(entity) ||
      !Number.isInteger(other) ||
      !(entity in x) ||
      ![NOBODY, LEFT, RIGHT].includes(side)
    ) {
      throw new Error("Give emit a type, an entity's id, and perhaps { other, side, label }.");
    }
    if (this.emitted.length === LIMITS.events) throw new Error(`It emitted over ${LIMITS.events} events in one run.`);
    const event = Object.freeze({
      type,
      entity,
      side,
      other,
      label: label === undefined ? label : [...String(label).slice(0, 160)].slice(0, 80).join(""),
      x: x[entity],
      y: y[entity],
    });
    this.emitted.push(event);
    this.heard?.push(event);
  }
}

/** The innermost place in the feature's own script that an error came through. */
export function placeOf(error: unknown): Place {
  const [, line, column] = /feature:(\d+)(?::(\d+))?/.exec((error as Error)?.stack ?? "") ?? [];
  return { line: Number(line) || undefined, column: Number(column) || undefined };
}

/** JSON would turn these into null, and an error could not quote them. */
export function keepOddNumbers(_: string, value: unknown): unknown {
  return typeof value === "number" && !Number.isFinite(value) ? String(value) : value;
}
