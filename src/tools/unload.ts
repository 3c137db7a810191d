import type { Game } from "../catalog/games";
import { declaredMinigame, isForOne, withoutSource } from "../match/setup/game";
import { declaredName } from "../match/setup/sources";
import { checkStart } from "../match/start";
import type { Page } from "../page/shell/page";
import type { GameDocument } from "../page/storage/game-document";
import { attempt } from "../page/ui/notices";
import { opponentOnScreen } from "../scenes/play";
import type { Navigation } from "../screens/parts/navigation";

type Needs = Pick<Page, "session" | "features" | "settings">;
type Opener = Pick<Navigation, "openMatch">;

/** The game's own source leaves its document too, which keeps the text. Returns what else has happened, if anything. */
export function unload(page: Needs, go: Opener, name: string): string | undefined {
  const { session, features } = page;
  const { doc, scene } = session;
  const before = session.world.assembly.minigame;
  const isOwn = doc.game.code.some((source) => declaredName(source) === name);
  if (!isOwn || scene.name !== "maker" || features.names.includes(name)) session.act({ type: "unload", name });
  if (!isOwn) return undefined;
  const { minigame, schema } = session.world.assembly;
  const game = withoutSource(doc.game, name);
  if (scene.name === "maker") {
    const pieces = game.pieces.filter((piece) => Object.keys(piece).every((component) => component in schema));
    doc.change({ ...game, pieces });
    return pieces.length < game.pieces.length ? "Its pieces have gone with it. Undo brings both back." : undefined;
  }
  if (!canStart(game)) return "The court's pieces need it, so it is back in the next match.";
  doc.change(game);
  if (minigame?.players === before?.players && minigame?.winningScore === before?.winningScore)
    return doc.isKept ? "It has left the kept game too. Run puts it back." : undefined;
  startAgain(page, go, doc, "restart", features.loaded);
  return `The match has started again, by the rules of ${minigame?.title}.`;
}

/** Whoever was playing plays on. A restart keeps the seed and the pause. */
export function startAgain(
  page: Needs,
  go: Opener,
  doc: GameDocument,
  kind: "new game" | "restart",
  loaded: readonly string[],
): void {
  const { session, settings } = page;
  const { isFrozen } = session.clock;
  const now = opponentOnScreen(page);
  // The AIs of a menu's backdrop make way, and so do those of a rally for a game that is meant for one person.
  const isPlayersTurn = session.scene.frame.isBackdrop || (now.isEndless && isForOne(doc.game));
  const seats = declaredMinigame(doc.game) ? { against: now.against, standIn: now.standIn } : now;
  const opponent = isPlayersTurn ? { against: settings.ai } : seats;
  const seed = kind === "restart" ? session.world.seed : undefined;
  // The sandbox is open, so there is nothing to wait for.
  const { match } = session;
  attempt(() => go.openMatch({ doc, opponent, seed, loaded }));
  if (session.match === match) throw new Error("The match could not start again with this code.");
  if (isFrozen && kind === "restart") session.clock.freeze();
}

function canStart(game: Game): boolean {
  try {
    checkStart(game);
    return true;
  } catch {
    return false;
  }
}
