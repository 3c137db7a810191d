import { MODES } from "../catalog/modes";
import type { Options } from "../sim/rules";
import { madeCourt } from "../page/storage/courts";
import { attempt, onAction } from "../page/ui/actions";
import { buildCustomForm } from "../page/ui/custom-form";
import { byId } from "../page/ui/dom";
import { buildSettingsForm } from "../page/ui/settings-form";
import { buildTwists } from "../page/ui/twists";
import type { App } from "../page/shell/app";
import { playCourt } from "../page/shell/play-court";
import type { Launch } from "../page/shell/url";

/** The screens with choices on them. They are fetched when the first is opened. */
export function buildForms(app: App, { court }: Launch): void {
  const { settings, navigation } = app;
  const play = (rules: Options): Promise<void> =>
    attempt(() => {
      const made = madeCourt(rules.court);
      return made ? playCourt(app, { ...made, rules }) : navigation.play(rules);
    });
  buildSettingsForm(settings);
  buildCustomForm(settings.current.custom, (custom) => {
    settings.change({ custom });
    play(custom);
  });
  const twists = buildTwists(byId("versus-fields"), { ...settings.current.versus, ...(court && { court }) });
  onAction("start-versus", () => {
    settings.change({ versus: { ...MODES[twists.mode], ...twists, right: "player" } });
    return play({ ...navigation.optionsOf(twists.mode), ...twists, right: "player" });
  });
}
