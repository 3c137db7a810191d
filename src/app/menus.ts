import { MODE_NAMES } from "../sim/rules";
import { canSkipLevel } from "../sim/systems/level";
import type { RecordStore } from "../storage/records";
import type { SavedMatchStore } from "../storage/saved-match";
import type { SettingsStore } from "../storage/settings";
import { onAction } from "../ui/actions";
import { buildCustomForm } from "../ui/custom-form";
import { byId } from "../ui/dom";
import { showRecords } from "../ui/records";
import { showResult } from "../ui/result";
import type { Screens } from "../ui/screens";
import { buildSettingsForm } from "../ui/settings-form";
import { buildTitle, offerSavedMatch } from "../ui/title";
import type { Navigation } from "./navigation";
import type { Session } from "./session";
import type { Launch } from "./url";

interface Needs {
  readonly session: Session;
  readonly navigation: Navigation;
  readonly screens: Screens;
  readonly settings: SettingsStore;
  readonly records: RecordStore;
  readonly saved: SavedMatchStore;
  readonly launch: Launch;
}

/** Says what each menu shows, and what its buttons do. */
export function bindMenus({ session, navigation, screens, settings, records, saved, launch }: Needs): void {
  buildTitle(launch.ai ?? settings.current.difficulty, (difficulty) => {
    launch.ai = undefined;
    settings.change({ difficulty });
  });
  buildSettingsForm(settings);
  buildCustomForm(settings.current.custom, (custom) => {
    settings.change({ custom });
    navigation.play(custom);
  });

  session.jumped.listen(() => offerSavedMatch(saved.read()));
  screens.whenShown("records", () => showRecords(records.read()));
  screens.whenShown("result", () => showResult(session.frame, records.brokenBy(session.match)));
  screens.whenShown("pause", () => {
    byId("skip-level").hidden = !canSkipLevel(session.world);
  });

  for (const mode of MODE_NAMES) onAction(mode, () => navigation.playMode(mode));
  for (const name of ["custom", "settings", "records"] as const) onAction(name, () => screens.push(name));
  onAction("arcade-for-two", () => navigation.playMode("arcade", "player"));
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
