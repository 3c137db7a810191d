import { COURT_NAMES, COURTS } from "../../../catalog/courts/index";
import type { Game } from "../../../catalog/games";
import { declaredMinigame, piecesOf, titleOf } from "../../../match/game";
import { MY_GAMES } from "../../storage/games";
import { courtPicture } from "../court/court-picture";
import { capitalised, element } from "../dom";
import type { Choice } from "./fields";

/** What comes before a kept game's id where a built-in court has its name. */
const MADE = "made:";

export function madeCourt(choice: string | undefined): Game | undefined {
  return MY_GAMES.list().find(([id]) => MADE + id === choice)?.[1].game;
}

/** The built-in courts, and the player's own. It lists them afresh whenever its screen is shown. */
export function courtChoice(chosen: (court: string | undefined) => void): Choice<string | undefined> {
  const list = element("select", { ariaLabel: "Court" });
  const picker = element("div", { className: "court-choice" }, list, courtPicture());
  const show = (court = ""): void => {
    const made = MY_GAMES.list()
      .filter(([, { game }]) => !declaredMinigame(game))
      .map(([id, { game }]) => new Option(titleOf(game) + (game.code.length > 0 ? " (runs code)" : ""), MADE + id));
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
    const made = madeCourt(list.value);
    picker.lastChild?.replaceWith(courtPicture(made ? piecesOf(made) : COURTS[list.value]));
    chosen(list.value || undefined);
  };
  list.oninput = choose;
  document.addEventListener("screen-shown", ({ target }) => (target as Element).contains(list) && show(list.value));
  return { element: element("div", { className: "field" }, element("span", {}, "Court"), picker), show };
}
