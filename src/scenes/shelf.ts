import { MINIGAMES, type MinigameFeature } from "../catalog/minigames/index";
import type { MadeCourt } from "../match/formats/game-file";
import type { Page } from "../page/shell/page";
import { MY_COURTS, titleOf } from "../page/storage/games";
import { attempt } from "../page/ui/actions";
import { byId, capitalised, element } from "../page/ui/dom";
import { choice } from "../page/ui/fields";
import { madePicture } from "../page/ui/game-picture";
import { minigamePicture } from "../page/ui/minigame-picture";
import { DIFFICULTIES, type Difficulty } from "../sim/rules";
import type { PlayScene } from "./play";

type Rival = Difficulty | "here" | "online";

const FRIENDS: Partial<Record<Rival, string>> = { here: "Friend here", online: "Online" };
/** On Auto, each this much rating is one fixed difficulty more. */
const RATING_PER_DIFFICULTY = 800;

interface Ways {
  /** Opens an online room for a built-in minigame. */
  invite(name: string): Promise<void>;
  /** Shows a kept game, with Play, Edit and Share. */
  offer(court: MadeCourt): Promise<void>;
}

/** The minigames' screen: the built-in ones, and those that the player has kept. */
export function buildShelf(
  { screens, settings, records }: Pick<Page, "screens" | "settings" | "records">,
  play: PlayScene,
  { invite, offer }: Ways,
): void {
  let chosen: Rival | undefined;
  const rival = (): Rival => {
    const { difficulty } = settings.current;
    const fitted = DIFFICULTIES[Math.floor(records.read().rating.value / RATING_PER_DIFFICULTY)];
    return chosen ?? (difficulty === "auto" ? fitted : difficulty);
  };
  const start = async (game: MinigameFeature): Promise<void> => {
    const against = game.minigame.players === 1 ? "normal" : rival();
    if (against === "online") return invite(game.name);
    if (against === "here") play.startMinigame(game.name, "versus", {});
    else play.startMinigame(game.name, "classic", { ai: against });
  };
  const card = (game: MinigameFeature): HTMLElement => {
    const { title, hint, players } = game.minigame;
    const best = records.read().bests[game.name];
    const detail = players === 2 ? "For two" : `Alone${best ? ` · best ${best}` : ""}`;
    const heading = element("b", {}, title, " ", element("small", {}, detail));
    const parts = [minigamePicture(game.minigame), heading, element("small", {}, hint)];
    return element("button", { type: "button", onclick: () => attempt(() => start(game)) }, ...parts);
  };
  const keptCard = (court: MadeCourt): HTMLElement => {
    const heading = element("b", {}, element("bdi", {}, titleOf(court)), " ", element("small", {}, "Kept"));
    return element(
      "button",
      { type: "button", onclick: () => attempt(() => offer(court)) },
      madePicture(court),
      heading,
    );
  };
  const rivals = choice<Rival>(
    "Against",
    [...DIFFICULTIES, "here", "online"],
    (value) => {
      chosen = value;
    },
    (value) => FRIENDS[value] ?? capitalised(value),
  );
  byId("shelf-foot").append(rivals.element);
  screens.whenShown("minigames", () => {
    const kept = MY_COURTS.list().flatMap(([, court]) => (court.minigame === undefined ? [] : keptCard(court)));
    byId("shelf").replaceChildren(...MINIGAMES.map(card), ...kept);
    rivals.show(rival());
  });
}
