import { COURT_NAMES, COURTS } from "../../catalog/courts/index";
import { MADE, MY_COURTS, madeCourt, titleOf } from "../storage/games";
import { courtPicture } from "./court-picture";
import { capitalised, element } from "./dom";
import type { Choice } from "./fields";

/** The built-in courts, and the player's own. It lists them afresh whenever its screen is shown. */
export function courtChoice(chosen: (court: string | undefined) => void): Choice<string | undefined> {
  const list = element("select", { ariaLabel: "Court" });
  const picker = element("div", { className: "court-choice" }, list, courtPicture());
  const show = (court = ""): void => {
    const made = MY_COURTS.list()
      .filter(([, { minigame }]) => minigame === undefined)
      .map(([id, each]) => new Option(titleOf(each) + (each.features.length > 0 ? " (runs code)" : ""), MADE + id));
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
    picker.lastChild?.replaceWith(courtPicture(madeCourt(list.value)?.pieces ?? COURTS[list.value]));
    chosen(list.value || undefined);
  };
  list.oninput = choose;
  document.addEventListener("screen-shown", ({ target }) => (target as Element).contains(list) && show(list.value));
  return { element: element("div", { className: "field" }, element("span", {}, "Court"), picker), show };
}
