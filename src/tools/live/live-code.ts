import { dequal } from "dequal/lite";
import { type Assembly, assemble } from "../../match/assembly/assembly";
import { openMoment, parseMoment } from "../../match/formats/open-moment";
import { openReplay } from "../../match/formats/open-replay";
import { exportReplay, hasCode } from "../../match/formats/replay";
import { hashWorld } from "../../match/hash";
import type { BallPath } from "../../match/history/futures";
import type { Match } from "../../match/match";
import { finish } from "../../match/work";
import { openSandbox } from "../../page/shell/on-demand";
import type { Page } from "../../page/shell/page";
import type { Scene, SceneName } from "../../page/shell/scene";
import { unlessItThrows } from "../../page/shell/unless-it-throws";
import { report, warn } from "../../page/ui/notices";
import { World } from "../../sim/world";
import type { DebuggerState } from "../debugger/context";
import type { Debugger } from "../debugger/debugger";
import { type Handover, handOver, pathsOf, playAgain } from "./handover";
import { reloadIfStale } from "./missed-save";

/** Under `npm run dev` a saved file reloads the page. This carries the moment across. No production build has it. */

const KEY = "pong-ecs.live";

/** Those that can be rewound, and so are carried across. */
type Scenes = Readonly<Record<"title" | "play" | "replay", Scene>>;

interface Kept {
  readonly handover: Handover;
  readonly paths: BallPath[];
  /** The whole match, if a file can hold it. */
  readonly replay?: string;
  readonly hash: string;
  readonly scene: SceneName;
  readonly id: string;
  readonly docId: string;
  readonly isFrozen: boolean;
  readonly isInMenu: boolean;
  readonly speed: number;
  readonly debuggerState: DebuggerState;
}

export async function startLive(
  page: Page,
  scenes: Scenes,
  panel: Debugger,
  start: () => Promise<void>,
): Promise<void> {
  const { session } = page;
  let thrownIn: Match | undefined;
  nameWhatThrows(() => {
    thrownIn = session.match;
    session.clock.freeze();
  });

  const [{ type }] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  const kept: Kept | null = type === "reload" ? JSON.parse(sessionStorage.getItem(KEY) ?? "null") : null;
  const hasFailed = kept !== null && !(await restore(page, scenes, panel, kept));
  if (!kept) await start();
  if (kept?.isInMenu) session.scene.openMenu();

  const placeOf = ({ moment, recording }: Match): string => JSON.stringify([moment, recording.cuts.length]);
  const arrival = { match: session.match, place: placeOf(session.match) };
  addEventListener("pagehide", () => {
    const { match, scene, clock } = session;
    if (!session.allows("rewind")) return sessionStorage.removeItem(KEY);
    const view = {
      scene: scene.name,
      id: match.recording.id,
      docId: session.doc.id,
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

/** Resolves to false if the new code has thrown. */
async function restore(
  { session, saved, documents }: Page,
  scenes: Scenes,
  panel: Debugger,
  kept: Kept,
): Promise<boolean> {
  const { handover, replay, debuggerState } = kept;
  if (hasCode(handover.text + replay)) await openSandbox();
  const file = parseMoment(handover.text);
  const refusals: string[] = [];
  const rally = openMoment(file, (reason) => refusals.push(reason));
  let { match } = rally;
  const hasPlayed =
    unlessItThrows(() => {
      playAgain(rally, handover);
      return true;
    }) ?? false;
  const isUnchanged = hashWorld(match.world) === kept.hash && dequal(match.setup.rules, file.rules);
  const opened = isUnchanged && replay ? unlessItThrows(() => finish(openReplay(replay))) : undefined;
  // A replay brings its own order of systems, which would hide the new code's.
  const namesIn = ({ schedule }: Assembly): string => schedule.map(({ name }) => name).join();
  const whole = opened && namesIn(opened.recording.assembly) === namesIn(assemble(opened.setup)) ? opened : undefined;
  if (whole) finish(whole.goTo(match.moment, match.world.commands));
  match = whole ?? match;
  match.recording.id = kept.id;
  const stored = await saved.read(kept.id).catch(() => {});
  if (stored) saved.resume(stored, match);
  // The match was stored as the page went, and the new code could not open it.
  if (!whole) saved.forget(match);

  session.enter(scenes[kept.scene as keyof Scenes], match, await documents.get(kept.docId));
  session.clock.setSpeed(kept.speed);
  if (kept.isFrozen || !hasPlayed) session.clock.freeze();
  if (refusals.length > 0) report(refusals[0]);
  panel.restore(debuggerState);
  panel.ghosts.fromOldCode = { match, paths: whole ? [] : kept.paths };
  return hasPlayed;
}

function nameWhatThrows(stop: () => void): void {
  const { run } = World.prototype;
  World.prototype.run = function (system): void {
    try {
      run.call(this, system);
    } catch (error) {
      stop();
      const named = new Error(`The ${system.name} system threw at tick ${this.tick}. ${error}`, { cause: error });
      warn(named.message, 3600);
      throw named;
    }
  };
}

function keep(kept: Kept): void {
  sessionStorage.setItem(KEY, JSON.stringify(kept));
}
