import { CLASSIC } from "../catalog/games";
import { learnKeyLabels } from "../page/controls/key-labels";
import { saveFile } from "../page/shell/files";
import { fetchPart } from "../page/shell/on-demand";
import type { Page } from "../page/shell/page";
import { withLaunch } from "../page/shell/url";
import { isAttended, keepsRating } from "../page/storage/records";
import { unsavedWork } from "../page/storage/stored-value";
import { listenToButtons, onAction } from "../page/ui/actions";
import { byId, setShown, setText } from "../page/ui/dom";
import { lessonFor } from "../page/ui/hud/countdown";
import { describeOpponent } from "../page/ui/menus/against";
import { showRecords } from "../page/ui/menus/records";
import { showResult } from "../page/ui/menus/result";
import { buildTitle, offerEarlierMatches, offerSavedMatch } from "../page/ui/menus/title";
import { dismissNotice } from "../page/ui/notices";
import { canSkipLevel } from "../sim/systems/level";
import type { GameActions } from "./game-actions";
import type { PlayScene } from "./play";
import type { ReplayScene } from "./replay";
import type { TitleScene } from "./title";

export interface Scenes {
  readonly title: TitleScene;
  readonly play: PlayScene;
  readonly replay: ReplayScene;
}

/** Says what each menu shows, and what its buttons do. */
export function bindMenus(page: Page, { title, play, replay }: Scenes, actions: GameActions): void {
  const { session, screens, settings, records, saved, launch, systems, features, controls } = page;
  buildTitle();
  learnKeyLabels();
  settings.watch(({ theme, effects }) => Object.assign(document.documentElement.dataset, { theme, effects }));
  const loadForms = fetchPart("menu", ["forms"], async () => (await import("./forms")).buildForms(page, actions));
  const resume = (): void => {
    if (session.clock.isInMenu) screens.show(undefined);
    session.resume();
  };

  const offerEarlier = (holder: string): void =>
    offerEarlierMatches(byId(holder), saved.readEarlier(), (earlier) => play.continueSaved(earlier));
  session.jumped.listen(() => offerSavedMatch(saved.read()));
  screens.whenShown("title", () => offerEarlier("title-earlier"));
  screens.whenShown("title", () => setText(byId("play-detail"), `Classic, ${describeOpponent(settings.against)}`));
  screens.whenShown("records", () => showRecords(records.read()));
  screens.whenShown("result", () => {
    const { match, scene } = session;
    const isRated = isAttended(match) && !match.world.rules.stage;
    const rating = keepsRating(match) ? "kept" : "not kept";
    const best = records.bestIn(match.setup.game);
    showResult(scene.frame, records.brokenBy(match), isRated ? rating : "none", best);
  });
  screens.whenShown("pause", () => {
    setShown(byId("skip-level"), canSkipLevel(session.world));
    byId("pause-lesson").replaceChildren(
      ...lessonFor(session.scene.frame, settings.current.bindings, controls.gamepads.isConnected),
    );
    offerEarlier("pause-earlier");
  });
  addEventListener("pagehide", () => play.save());
  document.addEventListener("visibilitychange", () => play.save());
  // A click is the first button's, if the match has any.
  controls.pointer.onCourtClick = (): unknown => session.world.assembly.buttons.length === 0 && play.skipLevel();

  listenToButtons();
  onAction("play", () => actions.play(withLaunch(CLASSIC, launch), { against: settings.against }));
  onAction("watch", () => {
    const ai = launch.ai ?? "normal";
    return actions.play(withLaunch(CLASSIC, launch), { against: ai, standIn: ai });
  });
  onAction("custom", () => loadForms().then(() => screens.push("custom")));
  onAction("settings", () => loadForms().then(() => screens.push("settings")));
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
  onAction("save-unsaved", () => unsavedWork().map(({ file }) => file && saveFile(...file())));
  addEventListener("beforeunload", (event) => unsavedWork().some(({ file }) => file) && event.preventDefault());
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
