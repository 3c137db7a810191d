import { MODES } from "../match/rules";
import type { SettingsStore } from "../storage/settings";
import { onAction } from "../ui/actions";
import { buildCustomForm } from "../ui/custom-form";
import { byId } from "../ui/dom";
import { buildSettingsForm } from "../ui/settings-form";
import { buildTwists } from "../ui/twists";
import type { Navigation } from "./navigation";
import type { Launch } from "./url";

/** The screens with choices on them. They are fetched when the first is opened. */
export function buildForms(settings: SettingsStore, navigation: Navigation, { court }: Launch): void {
  buildSettingsForm(settings);
  buildCustomForm(settings.current.custom, (custom) => {
    settings.change({ custom });
    navigation.play(custom);
  });
  const twists = buildTwists(byId("versus-fields"), { ...settings.current.versus, ...(court && { court }) });
  onAction("start-versus", () => {
    settings.change({ versus: { ...MODES[twists.mode], ...twists, right: "player" } });
    navigation.playMode(twists.mode, { ...twists, right: "player" });
  });
}
