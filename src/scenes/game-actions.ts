import type { Game, Opponent } from "../catalog/games";
import { declaredMinigame, isMade, takesPieces } from "../match/game";
import { isKept, type KeepNeeds, keep } from "../page/shell/keep";
import type { Page } from "../page/shell/page";
import type { GameDocument } from "../page/storage/game-document";
import { attempt } from "../page/ui/actions";
import { byId, element, setAttribute } from "../page/ui/dom";
import { replaceKeepingFocus } from "../page/ui/focus";
import { report } from "../page/ui/notices";

/** What can be done with any game. Each fetches the part of the page that does it. */
export interface GameActions {
  /** Starts a match, or with Online opens the lobby. */
  play(doc: GameDocument, opponent: Opponent): Promise<void>;
  /** Opens the game's own screen. */
  show(doc: GameDocument): Promise<void>;
  /** With no document, it sends whatever is running. */
  share(doc?: GameDocument): Promise<void>;
  editCourt(doc: GameDocument): Promise<void>;
  /** Opens the editor on the code of the game that is on screen. */
  editCode(): Promise<void>;
}

export function actionButton(label: string, work: () => unknown): HTMLButtonElement {
  return element("button", { type: "button", onclick: () => attempt(work) }, label);
}

export function keepButton(page: KeepNeeds, doc: GameDocument, kept = (): void => {}): HTMLElement {
  let shown = doc;
  const show = (): void => {
    const isDone = isKept(page, shown);
    button.textContent = !isDone ? "Keep" : shown.entry.hasFailed ? "Not saved" : "Kept";
    setAttribute(button, "aria-disabled", isDone);
  };
  const button = actionButton("", async () => {
    const { id, title, isKept: wasKept } = shown;
    shown = await keep(page, shown);
    if (wasKept && shown.id !== id) report(`This version is kept as a game of its own. ${title} stays as it was.`, 6);
    show();
    kept();
  });
  show();
  return button;
}

export function hasCodeToEdit(game: Game): boolean {
  return game.code.length > 0 || declaredMinigame(game) !== undefined;
}

/** In the pause menu and on the result: Keep, Edit and Share, as far as the game that is being played has a use for them. */
export function bindGameActions(page: KeepNeeds & Pick<Page, "screens">, actions: GameActions): void {
  const { screens, session } = page;
  function buttons(): HTMLElement[] {
    const { scene, doc, world } = session;
    const isOwn = isMade(scene.game) || isMade(doc.game) || (doc.game.mode === "custom" && !world.rules.stage);
    return [
      isOwn && keepButton(page, doc),
      isMade(doc.game) && takesPieces(doc.game) && actionButton("Edit the court", () => actions.editCourt(session.doc)),
      hasCodeToEdit(doc.game) && session.allows("edit") && actionButton("Edit this game", actions.editCode),
      isOwn && actionButton("Share", () => actions.share()),
    ].flatMap((each) => each || []);
  }

  function fill(screen: "pause" | "result"): void {
    const row = byId(`${screen}-made`);
    replaceKeepingFocus(row, buttons());
    row.hidden = row.childElementCount === 0;
  }

  for (const screen of ["pause", "result"] as const) screens.whenShown(screen, () => fill(screen));
  // The editor can change the game, or keep it, while the pause menu is up. An action reaches the document a moment later.
  const refill = (): void =>
    queueMicrotask(() => (screens.current === "pause" || screens.current === "result") && fill(screens.current));
  for (const signal of [session.acted, session.reassigned]) signal.listen(refill);
}
