import { exportReplay } from "../match/replay";
import type { SystemStep } from "../match/step-system";
import { checkNumber } from "../sim/actions";
import type { ComponentName, Values } from "../sim/components";
import { LEFT, RIGHT, SIDE_NAMES, type SideName, TICKS_PER_SECOND } from "../sim/court";
import { hashWorld } from "../sim/hash";
import { describeWorld, type EntityData } from "../sim/inspect";
import type { Options } from "../sim/rules";
import { MATCH, type Phase, phaseOf, scoreOf } from "../sim/world";
import type { Flow } from "./flow";
import type { LongWork } from "./long-work";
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
  hash(): string;
  stepSystem(): SystemStep;
  seek(tick: number): Promise<void>;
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

export function createConsole(
  session: Session,
  systems: Systems,
  flow: Flow,
  replays: Replays,
  longWork: LongWork,
): Pong {
  return {
    systems: () => systems.list(),
    setEnabled: (name, enabled) => systems.setEnabled(name, enabled),
    pause(): void {
      session.refuseOnline();
      session.frozen = true;
    },
    resume(): void {
      session.refuseOnline();
      flow.resume();
    },
    step(ticks = 1): void {
      checkNumber("ticks", ticks, { min: 0, max: MOST_TICKS, whole: true });
      session.step(ticks);
    },
    state: () => stateOf(session),
    set(id, component, fields): void {
      // A copy, since the recording keeps it.
      session.act({ type: "edit", id, component, fields: structuredClone(fields) as Record<string, number> });
    },
    hash: () => hashWorld(session.world),
    stepSystem: () => session.stepSystem(),
    seek: (tick) => longWork.run("Seeking", session.seek(tick)),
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
    level: level[MATCH],
    score: { left: scoreOf(world, LEFT), right: scoreOf(world, RIGHT) },
    winner: SIDE_NAMES[winner[MATCH]] ?? null,
    skipped: skipped[MATCH] === 1,
    entities: remote?.hasBegun === false ? [] : describeWorld(world).filter(({ kind }) => kind !== "match"),
  };
}
