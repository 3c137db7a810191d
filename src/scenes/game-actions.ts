import { courtOfSetup, isOnlyAGame, type MadeCourt } from "../match/formats/game-file";
import type { Setup } from "../match/setup";
import type { Page } from "../page/shell/page";
import { keepCourt, keptIdOf } from "../page/storage/games";
import { attempt } from "../page/ui/actions";
import { byId, element } from "../page/ui/dom";
import type { PlayScene } from "./play";

/** What can be done with a court elsewhere in the game. */
export interface Destinations {
  edit(court: MadeCourt): Promise<void>;
  /** Opens the editor on the minigame that is being played. */
  editGame(): Promise<void>;
  share(court: MadeCourt): Promise<void>;
  invite(court: MadeCourt): Promise<void>;
}

/** In the pause menu and on the result: Keep, Edit and Share for a made court, and Edit for a minigame. */
export function bindMadeRow(
  { screens, session }: Pick<Page, "screens" | "session">,
  play: PlayScene,
  { edit, editGame, share }: Destinations,
): void {
  const button = (label: string, work: () => unknown): HTMLElement =>
    element("button", { type: "button", onclick: () => attempt(work) }, label);

  function buttons(): HTMLElement[] {
    const { setup } = play;
    const court = courtOfSetup(setup);
    const isGame = setup.minigame !== undefined;
    const isCourt = isMadeCourt(setup) && !isOnlyAGame(court);
    const isMade = isCourt || isOnlyAGame(court);
    const keep = button(isMade && keptIdOf(court) ? "Kept" : "Keep", () => {
      keepCourt(court);
      keep.textContent = "Kept";
    });
    return [
      isMade && keep,
      isCourt && button("Edit the court", () => edit(court)),
      isGame && session.scene === play && button("Edit this game", editGame),
      isMade && button("Share", () => share(court)),
    ].flatMap((each) => each || []);
  }

  for (const screen of ["pause", "result"] as const) {
    const row = byId(`${screen}-made`);
    screens.whenShown(screen, () => {
      row.replaceChildren(...buttons());
      row.hidden = row.childElementCount === 0;
    });
  }
}

/** A court that came through an online room has pieces, but no name. */
function isMadeCourt({ courtName, rules }: Setup): boolean {
  return courtName !== undefined || (rules.mode === "online" && rules.pieces !== undefined);
}
