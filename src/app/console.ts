import { checkComponent, checkNumber } from "../ecs/check";
import type { ComponentData, Fields } from "../ecs/inspect";
import type { Write } from "../match/history";
import { exportReplay } from "../match/replay";
import type { SystemStep } from "../match/step-system";
import type { ComponentName, Values } from "../sim/components";
import { LEFT, RIGHT, SIDE_NAMES, type SideName, TICKS_PER_SECOND } from "../sim/court";
import { hashWorld } from "../sim/hash";
import type { EntityData } from "../sim/inspect";
import { describeEntity, entitiesOnCourt } from "../sim/inspect";
import type { Options } from "../sim/rules";
import type { Prefab } from "../sim/world";
import { matchOf, type Phase, phaseOf, scoreOf } from "../sim/world";
import type { LongWork } from "./long-work";
import type { Navigation } from "./navigation";
import { fetchPart } from "./on-demand";
import type { Replays } from "./replays";
import type { Session } from "./session";
import type { SystemSwitch, Systems } from "./systems";

export interface GameState {
  tick: number;
  mode: Options["mode"];
  phase: Phase;
  paused: boolean;
  level: number;
  score: Record<SideName, number>;
  winner: SideName | null;
  skipped: boolean;
  entities: EntityData[];
}

/** `window.pong`. This is public: what works in one release must work in the next. */
export interface Pong {
  systems(): SystemSwitch[];
  setEnabled(name: string, enabled: boolean): void;
  pause(): void;
  resume(): void;
  step(ticks?: number): void;
  state(): GameState;
  set<Name extends ComponentName>(id: number, component: Name, fields: Partial<Values<Name>>): void;
  spawn(components: Prefab): number;
  despawn(id: number): void;
  attach<Name extends ComponentName>(id: number, component: Name, fields?: Partial<Values<Name>>): void;
  detach(id: number, component: ComponentName): void;
  query(...components: ComponentName[]): number[];
  hash(): string;
  stepSystem(): SystemStep;
  seek(tick: number): Promise<void>;
  why(id: number, component: ComponentName, field: string): Promise<Omit<Write, "place"> | null>;
  trace(
    id: number,
    component: ComponentName,
    field: string,
    fromTick: number,
    toTick: number,
  ): Promise<(number | null)[]>;
  exportReplay(): string;
  importReplay(text: string): Promise<void>;
}

declare global {
  interface Window {
    pong: Pong;
  }
}

/** Six hours, the length of the longest replay. */
const MOST_TICKS = 6 * 3600 * TICKS_PER_SECOND;

const loadHistory = fetchPart("debugger", ["history"], () => import("../match/history"));

export function createConsole(
  session: Session,
  systems: Systems,
  navigation: Navigation,
  replays: Replays,
  longWork: LongWork,
): Pong {
  return {
    systems: () => systems.list(),
    setEnabled: (name, enabled) => systems.setEnabled(name, enabled),
    pause(): void {
      session.refuseOnline();
      session.clock.freeze();
    },
    resume(): void {
      session.refuseOnline();
      navigation.resume();
    },
    step(ticks = 1): void {
      checkNumber("ticks", ticks, { min: 0, max: MOST_TICKS, whole: true });
      session.step(ticks);
    },
    state: () => stateOf(session),
    set: (id, component, fields) => void session.act({ type: "edit", id, component, fields: fields as Fields }),
    spawn: (components) => session.act({ type: "spawn", components: components as ComponentData }),
    despawn: (id) => void session.act({ type: "despawn", id }),
    attach: (id, component, fields = {}) =>
      void session.act({ type: "attach", id, component, fields: fields as Fields }),
    detach: (id, component) => void session.act({ type: "detach", id, component }),
    query(...components): number[] {
      for (const name of components) checkComponent(session.world, name);
      return session.remote?.hasBegun === false ? [] : entitiesOnCourt(session.world, components);
    },
    hash: () => hashWorld(session.world),
    stepSystem: () => session.stepSystem(),
    seek: (tick) => longWork.run("Seeking", session.seek(tick)),
    async why(id, component, field): ReturnType<Pong["why"]> {
      const { writeBefore } = await loadHistory();
      const write = await longWork.runInTurn("Looking back", () =>
        writeBefore(session.match, { id, component, field }),
      );
      return write && { tick: write.tick, system: write.system, from: write.from, to: write.to };
    },
    async trace(id, component, field, fromTick, toTick): ReturnType<Pong["trace"]> {
      const { trace } = await loadHistory();
      const values: (number | null)[] = [];
      await longWork.runInTurn("Tracing", () =>
        trace(session.match, { id, component, field }, [fromTick, toTick], (value) => values.push(value)),
      );
      return values;
    },
    exportReplay: () => exportReplay(session.match),
    importReplay: (text) => replays.open(text),
  };
}

function stateOf({ world, remote, isPaused }: Session): GameState {
  const { level, skipped, winner } = world.components.MatchState;
  return {
    tick: world.tick,
    mode: world.rules.mode,
    phase: phaseOf(world),
    paused: isPaused,
    level: level[matchOf(world)],
    score: { left: scoreOf(world, LEFT), right: scoreOf(world, RIGHT) },
    winner: SIDE_NAMES[winner[matchOf(world)]] ?? null,
    skipped: skipped[matchOf(world)] === 1,
    entities: remote?.hasBegun === false ? [] : entitiesOnCourt(world).map((id) => describeEntity(world, id)),
  };
}
