import { ALL_FEATURES } from "../../catalog/all-features";
import { MINIGAMES } from "../../catalog/minigames/index";
import { checkEntity, checkNumber, checkTerm } from "../../ecs/check";
import type { ComponentData, Fields } from "../../ecs/inspect";
import type { StackFrame } from "../../ecs/stack";
import { mapValues, type NameIn, type PrefabOf, type Schema, type Term } from "../../ecs/world";
import type { FEATURES } from "../../features/index";
import type { Feature, FeatureWorld } from "../../kit/feature";
import type { Components } from "../../sim/components";
import { LEFT, RIGHT, SIDE_NAMES, type SideName, TICKS_PER_SECOND } from "../../sim/court";
import { movedIn } from "../../sim/order";
import type { Options } from "../../sim/rules";
import { matchState, type Phase, phaseOf, scoreOf } from "../../sim/state";
import { type Action, scheduleAfterReorder } from "../actions/actions";
import type { MatchWorld } from "../assembly/assembly";
import { hudOf } from "../assembly/hooks";
import { findSystems } from "../assembly/system-names";
import { describeEntity, type EntityData, listEntities } from "../entities";
import { exportReplay } from "../formats/replay";
import { hashWorld } from "../hash";
import type * as Questions from "../history/questions";
import type { SystemStep } from "../history/step-system";
import type { Match } from "../match";
import type { Work } from "../work";

export interface GameState {
  tick: number;
  mode: Options["mode"];
  phase: Phase;
  paused: boolean;
  /** Only in a minigame: its name. */
  minigame?: string;
  level: number;
  score: Record<SideName, number>;
  winner: SideName | null;
  skipped: boolean;
  /** The features' values, by label. */
  hud: Record<string, number | string>;
  entities: EntityData[];
}

export interface SystemSwitch {
  readonly name: string;
  readonly about: string;
  readonly enabled: boolean;
  readonly reads: string[];
  readonly writes: string[];
}

/** What keeps an entity out of a query. Both are empty if it matches. */
export interface Mismatch {
  readonly missing: string[];
  readonly unwanted: string[];
}

type Intersection<Union> = (Union extends unknown ? (each: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;
/** Every component of a game that has these features, besides the built-in ones. */
export type SchemaWith<Added extends Feature = never> = Components &
  Intersection<((typeof FEATURES)[number] | Added)["components"]> extends infer All extends Schema
  ? All
  : never;

/** What a test for `find` sees: the part of a feature's world that only reads. */
type WorldOf<S extends Schema> = Pick<
  FeatureWorld<S>,
  "tick" | "rules" | "components" | "events" | "has" | "query" | "held" | "pressed" | "steering"
>;

/** The calls that need no page. This is public: what works in one release must work in the next. */
export interface MatchConsole<S extends Schema> {
  systems(): SystemSwitch[];
  features(): { name: string; builtIn: boolean }[];
  minigames(): { name: string; title: string; players: number }[];
  explain(id: number, system: string): Record<string, Mismatch>;
  setEnabled(name: string, enabled: boolean): void;
  reorder(...names: string[]): void;
  step(ticks?: number): void;
  state(): GameState;
  set<Name extends NameIn<S>>(id: number, component: Name, fields: PrefabOf<S>[Name]): void;
  spawn(components: PrefabOf<S>): number;
  despawn(id: number): void;
  attach<Name extends NameIn<S>>(id: number, component: Name, fields?: PrefabOf<S>[Name]): void;
  detach(id: number, component: NameIn<S>): void;
  query(...terms: Term<S>[]): number[];
  hash(): string;
  stepSystem(): SystemStep;
  seek(tick: number): Promise<void>;
  why<Name extends NameIn<S>>(
    id: number,
    component: Name,
    field: keyof S[Name] & string,
  ): Promise<Questions.Why | null>;
  trace<Name extends NameIn<S>>(
    id: number,
    component: Name,
    field: keyof S[Name] & string,
    fromTick: number,
    toTick: number,
  ): Promise<(number | null)[]>;
  find(test: (world: WorldOf<S>) => unknown, range?: Questions.TickRange): Promise<number[]>;
  exportReplay(): string;
  importReplay(text: string): Promise<void>;
}

/** Whatever runs the match: the page, or `createMatch`. */
export interface ConsoleHost {
  readonly match: Match;
  readonly world: MatchWorld;
  readonly isPaused: boolean;
  act(action: Action): number;
  step(ticks: number): void;
  stepSystem(): SystemStep;
}

/** Six hours, the length of the longest replay. */
export const STEP_RANGE = { min: 0, max: 6 * 3600 * TICKS_PER_SECOND, whole: true };

export function consoleFor(
  host: ConsoleHost,
  answer: <Result>(label: string, start: (questions: typeof Questions) => Work<Result>) => Promise<Result>,
  describeCall: (call: StackFrame) => string | Promise<string>,
  systems: () => SystemSwitch[] = () => listSystems(host.world),
): Omit<MatchConsole<Schema>, "seek" | "importReplay"> {
  return {
    systems,
    features: () =>
      host.world.assembly.features.map((each) => ({ name: each.name, builtIn: ALL_FEATURES.includes(each) })),
    minigames: () => MINIGAMES.map(({ name, minigame: { title, players } }) => ({ name, title, players })),
    explain(id, system): Record<string, Mismatch> {
      const fits: Record<string, Mismatch> = {};
      for (const { name } of findSystems(systems(), system))
        for (const [key, fit] of Object.entries(explain(host.world, id, name)))
          fits[key in fits ? `${name}.${key}` : key] = fit;
      return fits;
    },
    setEnabled(system, enabled): void {
      for (const name of systemsToSwitch(systems(), system, enabled))
        host.act({ type: "switch", system: name, enabled });
    },
    reorder(...names): void {
      if (changesOrder(host.world, names)) host.act({ type: "reorder", systems: names });
    },
    step(ticks = 1): void {
      checkNumber("ticks", ticks, STEP_RANGE);
      host.step(ticks);
    },
    state: () => stateOf(host),
    set: (id, component, fields): void => {
      host.act({ type: "edit", id, component, fields: fields as Fields });
    },
    spawn: (components) => host.act({ type: "spawn", components: components as ComponentData }),
    despawn: (id): void => {
      host.act({ type: "despawn", id });
    },
    attach: (id, component, fields = {}): void => {
      host.act({ type: "attach", id, component, fields: fields as Fields });
    },
    detach: (id, component): void => {
      host.act({ type: "detach", id, component });
    },
    query(...terms): number[] {
      for (const term of terms) checkTerm(host.world, term);
      return listEntities(host.world, terms);
    },
    hash: () => hashWorld(host.world),
    stepSystem(): SystemStep {
      const { system, changes, events } = host.stepSystem();
      return { system, changes, events };
    },
    async why(id, component, field): Promise<Questions.Why | null> {
      const found = await answer("Looking back", ({ why }) => why(host.match, { id, component, field }));
      if (!found) return null;
      const { calls, ...write } = found;
      return { ...write, stack: await Promise.all(calls.map(describeCall)) };
    },
    trace: (id, component, field, fromTick, toTick) =>
      answer("Tracing", ({ trace }) => trace(host.match, { id, component, field }, fromTick, toTick)),
    find: (test, range) => answer("Searching", ({ find }) => find(host.match, test, range)),
    exportReplay: () => exportReplay(host.match),
  };
}

export function listSystems({ schedule, off }: MatchWorld): SystemSwitch[] {
  return schedule.map(({ name, about = "", reads = [], writes }) => ({
    name,
    about,
    enabled: !off.has(name),
    reads: [...reads],
    writes: [...writes],
  }));
}

/** Of the systems with this name, those that are not yet switched that way. */
export function systemsToSwitch(systems: readonly SystemSwitch[], name: string, enabled: boolean): string[] {
  const found = findSystems(systems, name);
  if (typeof enabled !== "boolean") throw new TypeError(`enabled must be true or false, not ${String(enabled)}.`);
  return found.filter((system) => system.enabled !== enabled).map((system) => system.name);
}

export function changesOrder(world: MatchWorld, names: readonly string[]): boolean {
  return movedIn(scheduleAfterReorder(world, names), world.schedule).length > 0;
}

export function explain(world: MatchWorld, id: number, name: string): Record<string, Mismatch> {
  checkEntity(world, id);
  return mapValues(world.schedule.find((system) => system.name === name)?.queries ?? {}, (terms) => ({
    missing: terms.filter((term) => term[0] !== "!" && !world.has(id, term)),
    unwanted: terms.flatMap((term) => (term[0] === "!" && world.has(id, term.slice(1)) ? term.slice(1) : [])),
  }));
}

function stateOf({ world, isPaused }: ConsoleHost): GameState {
  return {
    tick: world.tick,
    mode: world.rules.mode,
    ...(world.assembly.minigame && { minigame: world.assembly.minigame.name }),
    phase: phaseOf(world),
    paused: isPaused,
    level: matchState(world, "level"),
    score: { left: scoreOf(world, LEFT), right: scoreOf(world, RIGHT) },
    winner: SIDE_NAMES[matchState(world, "winner")] ?? null,
    skipped: matchState(world, "skipped") === 1,
    hud: validHudOf(world),
    entities: listEntities(world).map((id) => describeEntity(world, id)),
  };
}

/** An object feature's faulty `hud` must not make `state()` throw. A source's is reported where it runs. */
function validHudOf(world: MatchWorld): GameState["hud"] {
  try {
    return hudOf(world);
  } catch {
    return {};
  }
}
