import type { Game, Opponent } from "../catalog/games";
import { declaredMinigame, isMade, takesPieces } from "../match/game";
import type { Match } from "../match/match";
import type { Page } from "../page/shell/page";
import { keepGame, keptIdOf, MY_GAMES } from "../page/storage/games";
import { attempt } from "../page/ui/actions";
import { byId, element, setAttribute } from "../page/ui/dom";

/** What can be done with any game. Each fetches the part of the page that does it. */
export interface GameActions {
  /** Starts a match, or with Online opens the lobby. */
  play(game: Game, opponent: Opponent): Promise<void>;
  /** Opens the game's own screen. */
  show(game: Game): Promise<void>;
  share(game: Game): Promise<void>;
  editCourt(game: Game): Promise<void>;
  /** Opens the editor on the code of the game that is being played. */
  editCode(): Promise<void>;
}

export function actionButton(label: string, work: () => unknown): HTMLButtonElement {
  return element("button", { type: "button", onclick: () => attempt(work) }, label);
}

/** With a match, the game takes the place of the kept one that the match is of. */
export function keepButton(game: Game, match?: Match): HTMLElement {
  const show = (): void => {
    const id = keptIdOf(game);
    button.textContent = !id ? "Keep" : MY_GAMES.isSaved(id) ? "Kept" : "Not saved";
    setAttribute(button, "aria-disabled", id !== undefined);
  };
  const button = actionButton("", () => {
    keepGame(game, match);
    show();
  });
  show();
  return button;
}

export function hasCodeToEdit(game: Game): boolean {
  return game.code.length > 0 || declaredMinigame(game) !== undefined;
}

/** In the pause menu and on the result: Keep, Edit and Share, as far as the game that is being played has a use for them. */
export function bindGameActions({ screens, session }: Pick<Page, "screens" | "session">, actions: GameActions): void {
  function buttons(): HTMLElement[] {
    const { scene, match, world } = session;
    const { game } = scene;
    const own = world.assembly.setup.game;
    const isOwn = isMade(game) || (game.mode === "custom" && !world.rules.stage);
    return [
      isOwn && keepButton(game, match),
      isMade(own) && takesPieces(own) && actionButton("Edit the court", () => actions.editCourt(own)),
      hasCodeToEdit(own) && session.allows("edit") && actionButton("Edit this game", actions.editCode),
      isOwn && actionButton("Share", () => actions.share(game)),
    ].flatMap((each) => each || []);
  }

  function fill(screen: "pause" | "result"): void {
    const row = byId(`${screen}-made`);
    row.replaceChildren(...buttons());
    row.hidden = row.childElementCount === 0;
  }

  for (const screen of ["pause", "result"] as const) screens.whenShown(screen, () => fill(screen));
  // The editor can change the game while the pause menu is up.
  session.acted.listen(() => screens.current === "pause" && fill("pause"));
}
