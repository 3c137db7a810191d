import { COURT_NAMES, COURTS } from "../../../catalog/courts/index";
import { piecesOf } from "../../../match/game";
import type { Database } from "../../storage/database";
import { GAMES, type StoredGame } from "../../storage/game-document";
import { courtPicture } from "../court/court-picture";
import { capitalised, element } from "../dom";
import type { Choice } from "./fields";

/** What comes before a kept game's id where a built-in court has its name. */
const MADE = "made:";

/** The player's kept games of plain Pong, by the choice that names each. */
export type MadeCourts = ReadonlyMap<string, StoredGame>;

export async function readMadeCourts(database: Database): Promise<MadeCourts> {
  const { items } = await database.list(GAMES, "kept", Infinity);
  return new Map(items.flatMap(({ id, value }) => (value && !value.isMinigame ? [[MADE + id, value]] : [])));
}

/** The built-in courts, and the player's own. It lists them afresh whenever its screen is shown. */
export function courtChoice(
  madeCourts: () => MadeCourts,
  chosen: (court: string | undefined) => void,
): Choice<string | undefined> {
  const list = element("select", { ariaLabel: "Court" });
  const picker = element("div", { className: "court-choice" }, list, courtPicture());
  const show = (court = ""): void => {
    const made = [...madeCourts()].map(
      ([choice, { title, game }]) => new Option(title + (game.code.length > 0 ? " (runs code)" : ""), choice),
    );
    list.replaceChildren(
      new Option("Empty", ""),
      ...made,
      ...COURT_NAMES.map((name) => new Option(capitalised(name), name)),
    );
    list.value = court;
    if (list.selectedIndex < 0) list.value = "";
    choose();
  };
  const choose = (): void => {
    const made = madeCourts().get(list.value)?.game;
    picker.lastChild?.replaceWith(courtPicture(made ? piecesOf(made) : COURTS[list.value]));
    chosen(list.value || undefined);
  };
  list.oninput = choose;
  document.addEventListener("screen-shown", ({ target }) => (target as Element).contains(list) && show(list.value));
  return { element: element("div", { className: "field" }, element("span", {}, "Court"), picker), show };
}
