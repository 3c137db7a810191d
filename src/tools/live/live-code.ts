import type { App } from "../../page/shell/app";
import { Debugger } from "../debugger/debugger";
import type { DebuggerState } from "../debugger/state";
import type { Role } from "../../page/frame";
import type { BallPath } from "../../match/history/futures";
import { assemble } from "../../match/game";
import { hashWorld } from "../../match/hash";
import type { Match } from "../../match/match";
import { openReplay } from "../../match/formats/open-replay";
import { exportReplay } from "../../match/formats/replay";
import { rulesFor } from "../../catalog/modes";
import { finish } from "../../match/work";
import type { Rules } from "../../sim/rules";
import { World } from "../../sim/world";
import { rulesForStage } from "../../catalog/tour/stages";
import { onAction } from "../../page/ui/actions";
import { report } from "../../page/ui/notices";
import { type Handover, handOver, matchAtServe, pathsOf, playAgain } from "./handover";
import { reloadIfStale } from "./missed-save";

/** Under `npm run dev` a saved file reloads the page. This carries the moment across. No production build has it. */

const KEY = "pong-ecs.live";

interface Kept {
  readonly handover: Handover;
  readonly paths: BallPath[];
  /** The whole match, if a file can hold it. */
  readonly replay?: string;
  readonly hash: string;
  readonly role: Role;
  readonly isFrozen: boolean;
  readonly isInMenu: boolean;
  readonly speed: number;
  readonly debuggerState: DebuggerState;
}

export async function startLive(app: App, start: () => Promise<void>): Promise<void> {
  const { session, navigation } = app;
  await app.loadTimeline();
  let thrownIn: Match | undefined;
  nameWhatThrows(() => {
    thrownIn = session.match;
    session.clock.freeze();
  });

  const [{ type }] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  const kept: Kept | null = type === "reload" ? JSON.parse(sessionStorage.getItem(KEY) ?? "null") : null;
  const { panel, hasFailed } = kept ? restore(app, kept) : { panel: new Debugger(app), hasFailed: false };
  onAction("debugger", () => panel.toggle());
  if (!kept) await start();
  if (kept?.isInMenu) navigation.pause();

  const placeOf = ({ moment, recording }: Match): string => JSON.stringify([moment, recording.cuts.length]);
  const arrival = { match: session.match, place: placeOf(session.match) };
  addEventListener("pagehide", () => {
    const { match, role, clock, remote } = session;
    if (remote) return sessionStorage.removeItem(KEY);
    const view = {
      role,
      isFrozen: clock.isFrozen,
      isInMenu: clock.isInMenu,
      speed: clock.speed,
      debuggerState: panel.state,
    };
    const isSameMatch = kept && match === arrival.match;
    if (isSameMatch && hasFailed) return keep({ ...kept, debuggerState: panel.state });
    // While time has not moved, each try starts from the same serve, wherever the last one sent the ball.
    const handover = isSameMatch && placeOf(match) === arrival.place ? kept.handover : handOver(match);
    const replay = thrownIn === match ? undefined : unlessItThrows(() => exportReplay(match));
    const paths = unlessItThrows(() => pathsOf(match, handover)) ?? [];
    keep({ ...view, handover, paths, replay, hash: hashWorld(match.world) });
  });
  reloadIfStale();
}

function restore(app: App, kept: Kept): { panel: Debugger; hasFailed: boolean } {
  const { session, navigation, saved } = app;
  const { handover, replay, debuggerState } = kept;
  const rules = rulesAfresh(handover.rules);
  let match = matchAtServe(handover, assemble(rules));
  const refusals = unlessItThrows(() => playAgain(match, handover));
  const isUnchanged = hashWorld(match.world) === kept.hash && JSON.stringify(rules) === JSON.stringify(handover.rules);
  const whole = isUnchanged && replay ? unlessItThrows(() => finish(openReplay(replay))) : undefined;
  if (whole) finish(whole.goTo(match.moment, match.world.commands));
  // It was stored as the page went, and the new code could not open it.
  else saved.forget(match);
  match = Object.assign(whole ?? match, { maySetRecords: false });

  navigation.open(match, kept.role);
  session.clock.setSpeed(kept.speed);
  if (kept.isFrozen || !refusals) session.clock.freeze();
  if (refusals?.length) report(`An edit no longer fits, and was left out. ${refusals[0]}`);
  const panel = new Debugger(app, debuggerState);
  panel.ghosts.fromOldCode = { match, paths: whole ? [] : kept.paths };
  return { panel, hasFailed: !refusals };
}

function nameWhatThrows(stop: () => void): void {
  const { run } = World.prototype;
  World.prototype.run = function (system): void {
    try {
      run.call(this, system);
    } catch (error) {
      stop();
      report(`The ${system.name} system threw at tick ${this.tick}. ${error}`, 3600);
      throw error;
    }
  };
}

function keep(kept: Kept): void {
  sessionStorage.setItem(KEY, JSON.stringify(kept));
}

/** For work that runs the systems, which report their own errors. */
function unlessItThrows<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

function rulesAfresh(rules: Rules): Rules {
  return rules.stage
    ? rulesForStage(rules.stage)
    : rulesFor(rules, rules.auto && { value: rules.auto.value, shots: rules.auto.shots });
}
