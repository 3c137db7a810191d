import type { Game } from "../../catalog/games";
import { isSameGame } from "../../match/setup/game";
import type { GameDocument } from "../storage/game-document";
import { askToPersist } from "../storage/persist";
import type { Page } from "./page";

export type KeepNeeds = Pick<Page, "session" | "features" | "documents" | "database">;

/** What Keep and Share take of a document. For the one on screen, that is what is running. */
export function gameOf({ session }: Pick<Page, "session">, doc: GameDocument): Game {
  return doc === session.doc ? session.game : doc.game;
}

export function isKept(page: Pick<Page, "session">, doc: GameDocument): boolean {
  return doc.isKept && isSameGame(doc.game, gameOf(page, doc));
}

/** Puts the game on the shelf. Resolves, once the browser has been asked to store it, to the document that holds it. */
export async function keep(page: KeepNeeds, given: GameDocument): Promise<GameDocument> {
  const { session, features, documents, database } = page;
  const game = gameOf(page, given);
  const { draft } = features;
  const isFromDraft =
    given === session.doc &&
    draft?.isPortable &&
    draft.game.code.some((source) => game.code.includes(source) && !given.game.code.includes(source));
  const own = isFromDraft ? draft : given;
  const before = own.game;
  // A game with no document of its own yet, such as a Custom one, may have been kept before.
  const twin = own.isStored ? undefined : await documents.find(game);
  // The search takes time, and an edit that was made meanwhile must stay.
  const isEdited = own.game !== before;
  const doc = twin && !isEdited && !own.isStored ? twin : own;
  askToPersist();
  doc.keep(isEdited ? own.game : game);
  if (given === session.doc) session.reassign(doc);
  await database.flush();
  return doc;
}
