import { learnKeyLabels } from "../page/controls/key-labels";
import { canSkipLevel } from "../sim/systems/level";
import { isAttended, keepsRating } from "../page/storage/records";
import { onAction } from "../page/ui/actions";
import { byId } from "../page/ui/dom";
import { showRecords } from "../page/ui/records";
import { showResult } from "../page/ui/result";
import { buildTitle, offerSavedMatch } from "../page/ui/title";
import type { App } from "../page/shell/app";
import { fetchPart } from "../page/shell/on-demand";
import type { Launch } from "../page/shell/url";

/** Says what each menu shows, and what its buttons do. */
export function bindMenus(app: App, launch: Launch): void {
  const { session, navigation, screens, settings, records, saved } = app;
  buildTitle(launch.ai ?? settings.current.difficulty, (difficulty) => {
    launch.ai = undefined;
    settings.change({ difficulty });
  });
  learnKeyLabels();
  settings.watch(({ theme, effects }) => Object.assign(document.documentElement.dataset, { theme, effects }));
  const loadForms = fetchPart("menu", ["forms"], async () => (await import("./forms")).buildForms(app, launch));

  session.jumped.listen(() => offerSavedMatch(saved.read()));
  screens.whenShown("records", () => showRecords(records.read()));
  screens.whenShown("result", () => {
    const { match, frame } = session;
    const isRated = isAttended(match) && !match.world.rules.stage;
    showResult(frame, records.brokenBy(match), !isRated ? "none" : keepsRating(match) ? "kept" : "not kept");
  });
  screens.whenShown("pause", () => {
    byId("skip-level").hidden = !canSkipLevel(session.world);
  });

  for (const mode of ["classic", "levels", "arcade", "watch"] as const) onAction(mode, () => navigation.playMode(mode));
  for (const name of ["custom", "versus", "settings"] as const)
    onAction(name, () => loadForms().then(() => screens.push(name)));
  onAction("records", () => screens.push("records"));
  onAction("continue", () => navigation.continueSaved());
  onAction("back", () => screens.back());
  onAction("pause", () => (session.remote ? session.remote.escape() : navigation.pause()));
  onAction("resume", () => navigation.resume());
  onAction("play-again", () => navigation.playAgain());
  onAction("title", () => navigation.showTitle());
  onAction("skip-level", () => {
    navigation.skipLevel();
    navigation.resume();
  });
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
