import { newGame } from "../catalog/games";
import type { Page } from "../page/shell/page";
import { attempt } from "../page/ui/actions";
import { madeCourt } from "../page/ui/forms/court-choice";
import { buildCustomForm } from "../page/ui/forms/custom-form";
import { buildSettingsForm } from "../page/ui/forms/settings-form";
import { AgainstChoice } from "../page/ui/menus/against";
import type { GameActions } from "./game-actions";

/** The screens with choices on them. They are fetched when the first is opened. */
export function buildForms({ settings, screens }: Pick<Page, "settings" | "screens">, actions: GameActions): void {
  const against = new AgainstChoice(settings);
  buildSettingsForm(settings);
  buildCustomForm(settings.current.custom, against.element, (custom) => {
    settings.change({ custom });
    const { mode: _, left, right: __, ...options } = custom;
    const made = madeCourt(options.court);
    const game = newGame({
      ...made,
      mode: "custom",
      options: made ? { ...options, court: made.options.court } : options,
    });
    const isPlaying = left === "player" || left === "nobody" || against.opponent.against === "online";
    attempt(() => actions.play(game, { ...against.opponent, ...(!isPlaying && { standIn: left }) }));
  });
  screens.whenShown("custom", () => against.show());
}
