import { onCourtClick } from "../page/controls/court-click";
import { learnKeyLabels } from "../page/controls/key-labels";
import { fetchPart } from "../page/shell/on-demand";
import type { Page } from "../page/shell/page";
import { optionsOfMode } from "../page/shell/url";
import { isAttended, keepsRating } from "../page/storage/records";
import { listenToButtons, onAction } from "../page/ui/actions";
import { byId, setShown } from "../page/ui/dom";
import { dismissNotice } from "../page/ui/notices";
import { showRecords } from "../page/ui/records";
import { showResult } from "../page/ui/result";
import { buildTitle, offerSavedMatch } from "../page/ui/title";
import { canSkipLevel } from "../sim/systems/level";
import type { PlayScene } from "./play";
import type { ReplayScene } from "./replay";
import type { TitleScene } from "./title";

export interface Scenes {
  readonly title: TitleScene;
  readonly play: PlayScene;
  readonly replay: ReplayScene;
}

/** Says what each menu shows, and what its buttons do. */
export function bindMenus(page: Page, { title, play, replay }: Scenes): void {
  const { session, screens, settings, records, saved, launch, systems, features } = page;
  buildTitle(launch.ai ?? settings.current.difficulty, (difficulty) => {
    launch.ai = undefined;
    settings.change({ difficulty });
  });
  learnKeyLabels();
  settings.watch(({ theme, effects }) => Object.assign(document.documentElement.dataset, { theme, effects }));
  const loadForms = fetchPart("menu", ["forms"], async () => (await import("./forms")).buildForms(page, play));
  const resume = (): void => {
    if (session.clock.isInMenu) screens.show(undefined);
    session.clock.resume();
  };

  session.jumped.listen(() => offerSavedMatch(saved.read()));
  screens.whenShown("records", () => showRecords(records.read()));
  screens.whenShown("result", () => {
    const { match, scene } = session;
    const isRated = isAttended(match) && !match.world.rules.stage;
    const rating = keepsRating(match) ? "kept" : "not kept";
    const best = records.read().bests[match.setup.minigame ?? ""];
    showResult(scene.frame, records.brokenBy(match), isRated ? rating : "none", best);
  });
  screens.whenShown("pause", () => setShown(byId("skip-level"), canSkipLevel(session.world)));
  addEventListener("pagehide", () => play.save());
  document.addEventListener("visibilitychange", () => play.save());
  // A click is the first button's, if the match has any.
  onCourtClick(byId("canvas"), () => session.world.assembly.buttons.length === 0 && play.skipLevel());

  listenToButtons();
  for (const mode of ["classic", "levels", "arcade", "watch"] as const)
    onAction(mode, () => play.startMode(optionsOfMode(mode, launch, settings.current.difficulty)));
  for (const name of ["custom", "versus", "settings"] as const)
    onAction(name, () => loadForms().then(() => screens.push(name)));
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
  onAction("watch-replay", () => replay.watchCurrent());
  onAction("save-replay", () => replay.saveCurrent());
  onAction("close-replay", () => replay.close());
  onAction("take-over", () => replay.takeOver());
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
