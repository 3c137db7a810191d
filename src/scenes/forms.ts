import { MODES } from "../catalog/modes";
import type { Page } from "../page/shell/page";
import { optionsOfMode } from "../page/shell/url";
import { madeCourt } from "../page/storage/games";
import { attempt, onAction } from "../page/ui/actions";
import { buildCustomForm } from "../page/ui/custom-form";
import { byId } from "../page/ui/dom";
import { buildSettingsForm } from "../page/ui/settings-form";
import { buildVersusChoices } from "../page/ui/versus-choices";
import type { Options } from "../sim/rules";
import type { PlayScene } from "./play";

/** The screens with choices on them. They are fetched when the first is opened. */
export function buildForms({ settings, launch }: Pick<Page, "settings" | "launch">, scene: PlayScene): void {
  const { court } = launch;
  const play = (rules: Options): Promise<void> =>
    attempt(() => {
      const made = madeCourt(rules.court);
      return made ? scene.startCourt({ ...made, rules }) : scene.startMode(rules);
    });
  buildSettingsForm(settings);
  buildCustomForm(settings.current.custom, (custom) => {
    settings.change({ custom });
    play(custom);
  });
  const choices = buildVersusChoices(byId("versus-fields"), { ...settings.current.versus, ...(court && { court }) });
  onAction("start-versus", () => {
    settings.change({ versus: { ...MODES[choices.mode], ...choices, right: "player" } });
    return play({ ...optionsOfMode(choices.mode, launch, settings.current.difficulty), ...choices, right: "player" });
  });
}
