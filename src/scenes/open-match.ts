import type { Match } from "../match/match";
import { isForOne, titleOf } from "../match/setup/game";
import { setupOf } from "../match/setup/setup";
import { isSandboxOpen } from "../match/setup/sources";
import { loadReplayReader, openSandbox, readCovers } from "../page/shell/on-demand";
import type { Page } from "../page/shell/page";
import type { GameDocument } from "../page/storage/game-document";
import type { WholeMatch } from "../page/storage/saved-matches";
import type { MatchRequest, Navigation } from "../screens/parts/navigation";
import { askToLeave } from "./leaving";
import type { PlayScene, Stages } from "./play";

type Needs = Pick<Page, "session" | "screens" | "newMatch" | "records" | "saved" | "documents">;

interface Parts extends Pick<Navigation, "invite"> {
  readonly play: PlayScene;
  loadTour(): Promise<Stages>;
}

interface Restored {
  readonly match: Match;
  readonly doc: GameDocument;
  readonly stored: WholeMatch;
}

/**
 * The one way into a match. It fetches what the match needs, and asks before it leaves a room. With nothing to fetch or
 * ask, the match is on screen by the time that it returns. If it rejects, nothing has changed.
 */
export async function openMatch(page: Needs, { play, invite, loadTour }: Parts, request: MatchRequest): Promise<void> {
  const { session, screens, saved } = page;
  if ("opponent" in request && request.opponent.against === "online") {
    const { game } = request.doc;
    if (isForOne(game)) throw new Error(`${titleOf(game)} is a game for one, so it can't be played online.`);
    return invite(game, request.doc);
  }

  const { interruptions } = session;
  const restored = "saved" in request ? await restore(page, request.saved, loadTour) : undefined;
  const tour = "stage" in request ? await screens.wait(loadTour()) : undefined;
  if ("opponent" in request && request.doc.game.code.length > 0 && !isSandboxOpen()) await screens.wait(openSandbox());
  if (session.scene.question) await askToLeave(page);

  // The match on screen is stored first, so that the rating which it has led to is the next one's.
  play.save();
  if ("opponent" in request) {
    const { doc, opponent, loaded, seed } = request;
    const setup = setupOf(doc.game, opponent, page.records.ratingIn(doc.game, doc));
    session.enter(play, page.newMatch({ ...setup, loaded }, seed), doc);
  } else if ("stage" in request && tour) {
    session.enter(play, page.newMatch(tour.setupOf(request.stage, request.isAuto)), request.doc);
  } else if (restored) {
    session.enter(play, restored.match, restored.doc);
    saved.resume(restored.stored, restored.match);
    // The first save is the costly one, so it comes before play goes on.
    play.save();
    session.clock.delayResume();
  } else session.enter(play);
  // The player has gone to another window while the match was on its way.
  if (session.interruptions > interruptions) play.openMenu();
}

async function restore(page: Needs, id: string, loadTour: Parts["loadTour"]): Promise<Restored> {
  const { session, screens, saved, documents } = page;
  const stored = await screens.wait(saved.read(id));
  if (!stored) throw new Error("That match has been finished or given up.");
  const [{ openWithSegments }] = await screens.wait(Promise.all([loadReplayReader(), stored.hasCode && openSandbox()]));
  const match = await session.waitFor("Restoring the match", openWithSegments(stored.replay, stored.segments));
  const findDocument = async (): Promise<GameDocument> => {
    const { game } = match.world.assembly.setup;
    const doc = (await documents.get(stored.game ?? "")) ?? (await documents.find(game)) ?? documents.create(game);
    await Promise.all([readCovers(doc.game), match.world.rules.stage && loadTour()]);
    return doc;
  };
  return { match, doc: await screens.wait(findDocument()), stored };
}
