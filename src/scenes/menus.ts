import { CLASSIC } from "../catalog/games";
import type { Match } from "../match/match";
import { learnKeyLabels } from "../page/controls/key-labels";
import { onPick } from "../page/shell/files";
import { fetchPart } from "../page/shell/on-demand";
import type { Page } from "../page/shell/page";
import { withLaunch } from "../page/shell/url";
import { isAttended, keepsRating } from "../page/storage/records";
import { listenToButtons, onAction } from "../page/ui/actions";
import { byId, setShown, setText } from "../page/ui/dom";
import { lessonFor } from "../page/ui/hud/countdown";
import { describeOpponent } from "../page/ui/menus/against";
import { showRecords } from "../page/ui/menus/records";
import { showResult } from "../page/ui/menus/result";
import { buildTitle, offerSavedMatches } from "../page/ui/menus/title";
import { dismissDeletions, dismissNotice, undoDeletion } from "../page/ui/notices";
import { canSkipLevel } from "../sim/systems/level";
import type { GameActions } from "./game-actions";
import type { PlayScene } from "./play";
import type { ReplayScene } from "./replay";
import type { TitleScene } from "./title";

export const loadBackups = fetchPart("backup tool", ["backups", "text-file"], () => import("./backups"));

export interface Scenes {
  readonly title: TitleScene;
  readonly play: PlayScene;
  readonly replay: ReplayScene;
}

/** Says what each menu shows, and what its buttons do. */
export function bindMenus(page: Page, { title, play, replay }: Scenes, actions: GameActions): void {
  const { session, screens, settings, records, documents, database, launch, systems, features, controls } = page;
  buildTitle();
  learnKeyLabels();
  settings.watch(({ theme, effects }) => Object.assign(document.documentElement.dataset, { theme, effects }));
  const loadForms = fetchPart("menu", ["forms"], async () => (await import("./forms")).buildForms(page, actions, play));
  const resume = (): void => {
    if (session.clock.isInMenu) screens.show(undefined);
    session.resume();
  };

  const offerMatches = async (): Promise<void> => offerSavedMatches(await play.otherMatches(1));
  let offeredIn: Match | undefined;
  database.changed.listen(offerMatches);
  // Not at each seek.
  session.jumped.listen(() => {
    if (session.match !== offeredIn) queueMicrotask(offerMatches);
    offeredIn = session.match;
  });
  screens.whenShown("title", () => setText(byId("play-detail"), `Classic, ${describeOpponent(settings.against)}`));
  screens.whenShown("records", () => showRecords(records.read()));
  screens.whenShown("result", () => {
    const { match, scene } = session;
    const isRated = isAttended(match) && !match.world.rules.stage;
    const rating = keepsRating(match) ? "kept" : "not kept";
    const best = records.bestUnder(session.recordKey);
    showResult(scene.frame, records.brokenBy(match), isRated ? rating : "none", best);
  });
  screens.whenShown("pause", () => {
    setShown(byId("skip-level"), canSkipLevel(session.world));
    byId("pause-lesson").replaceChildren(
      ...lessonFor(session.scene.frame, settings.current.bindings, controls.gamepads.isConnected),
    );
  });
  addEventListener("pagehide", () => play.save());
  document.addEventListener("visibilitychange", () => play.save());
  // A click is the first button's, if the match has any.
  controls.pointer.onCourtClick = (): unknown => session.world.assembly.buttons.length === 0 && play.skipLevel();

  listenToButtons();
  onAction("play", () => actions.play(documents.create(withLaunch(CLASSIC, launch)), { against: settings.against }));
  onAction("watch", () => {
    const ai = launch.ai ?? "normal";
    return actions.play(documents.create(withLaunch(CLASSIC, launch)), { against: ai, standIn: ai });
  });
  onAction("custom", async () => (await loadForms())("custom"));
  onAction("settings", async () => (await loadForms())("settings"));
  onAction("unfinished", async () => (await loadForms())("unfinished"));
  onAction("records", () => screens.push("records"));
  onAction("continue", () => play.continueSaved());
  onAction("back", () => screens.back());
  onAction("pause", () => session.scene.openMenu?.());
  onAction("resume", resume);
  onAction("play-again", () => play.playAgain());
  onAction("title", () => title.open());
  onAction("skip-level", () => {
    play.skipLevel();
    resume();
  });
  onAction("watch-replay", () => session.leaveFor(() => replay.watchCurrent()));
  onAction("save-replay", () => replay.saveCurrent());
  onAction("close-replay", () => replay.close());
  onAction("take-over", () => replay.takeOver());
  onAction("save-backup", async () => (await loadBackups()).saveBackup(page));
  onPick("open-backup", "backup-file", async (file) => (await loadBackups()).openBackup(page, file));
  onAction("undo-deletion", undoDeletion);
  onAction("dismiss-deletions", dismissDeletions);
  onAction("dismiss", dismissNotice);
  onAction("cancel-work", () => session.longWork.cancel());
  onAction("enable-all", () => systems.enableAll());
  onAction("unload-all", () => features.unloadAll());
  onAction("full-screen", toggleFullScreen);
  onAction("reload", () => location.reload());
}

async function toggleFullScreen(): Promise<void> {
  try {
    await (document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen());
  } catch {
    throw new Error("This browser doesn't allow full screen here.");
  }
}
