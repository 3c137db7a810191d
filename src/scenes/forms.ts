import { newGame } from "../catalog/games";
import type { Page } from "../page/shell/page";
import { attempt } from "../page/ui/actions";
import { type MadeCourts, readMadeCourts } from "../page/ui/forms/court-choice";
import { buildCustomForm } from "../page/ui/forms/custom-form";
import { buildSettingsForm } from "../page/ui/forms/settings-form";
import { AgainstChoice } from "../page/ui/menus/against";
import type { GameActions } from "./game-actions";
import type { PlayScene } from "./play";
import { buildUnfinished } from "./unfinished";

type Needs = Pick<Page, "settings" | "screens" | "documents" | "database" | "saved">;
export type FormName = "custom" | "settings" | "unfinished";

/** The screens with choices on them, which are fetched when the first is opened. Returns a way to open each. */
export function buildForms(page: Needs, actions: GameActions, play: PlayScene): (name: FormName) => Promise<void> {
  const { settings, screens, documents, database } = page;
  const against = new AgainstChoice(settings);
  const fillUnfinished = buildUnfinished(page, play);
  let courts: MadeCourts | undefined;
  buildSettingsForm(settings);
  screens.whenShown("custom", () => against.show());

  function buildCustom(): void {
    buildCustomForm(
      settings.current.custom,
      against.element,
      () => courts ?? new Map(),
      (custom) => {
        settings.change({ custom });
        const { mode: _, left, right: __, ...options } = custom;
        const made = courts?.get(options.court ?? "")?.game;
        const game = newGame({
          ...made,
          mode: "custom",
          options: made ? { ...options, court: made.options.court } : options,
        });
        const isPlaying = left === "player" || left === "nobody" || against.opponent.against === "online";
        attempt(() =>
          actions.play(documents.create(game), { ...against.opponent, ...(!isPlaying && { standIn: left }) }),
        );
      },
    );
  }

  return async (name): Promise<void> => {
    if (name === "unfinished") await fillUnfinished();
    if (name === "custom") {
      const read = await readMadeCourts(database);
      const isFirst = !courts;
      courts = read;
      if (isFirst) buildCustom();
    }
    if (screens.current !== name) screens.push(name);
  };
}
