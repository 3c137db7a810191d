import type { Game, GameOptions } from "../../catalog/games";
import { MINIGAMES } from "../../catalog/minigames/index";
import { FEATURE_OPTIONS } from "../../catalog/modes";
import { declaredMinigame, withMinigame } from "../../match/game";
import { optionsOf } from "../../match/setup";
import { byId, element, rebuild, setAttribute } from "../../page/ui/dom";
import { report, withdraw } from "../../page/ui/notices";
import { NEW_COURT } from "./court-list";
import type { Draft } from "./draft";

const WITH_ROOM = MINIGAMES.filter(({ minigame }) => minigame.takesPieces);
/** In the list, for a minigame that the game's own code declares. */
const OWN = "*";
const TAKEN_OUT = "Its minigame's code has been taken out. Undo brings it back.";

/** Builds the choices under the maker's tools, and returns a way to show a game in them. */
export function buildRulesForm(draft: () => Draft): (game: Game) => void {
  const isOn = (game: Game, key: keyof GameOptions): boolean => optionsOf(game, { against: "auto" })[key] === true;
  const list = element("select", { ariaLabel: "Game" });
  list.oninput = (): void => {
    const game = withMinigame(draft().game, list.value || undefined);
    const losesCode = game.code.length < draft().game.code.length;
    draft().change(list.value ? game : { ...game, options: { ...game.options, ...NEW_COURT.options } });
    if (losesCode) report(TAKEN_OUT);
  };
  const switches = Object.entries(FEATURE_OPTIONS).map(([option, label]) => {
    const key = option as keyof GameOptions;
    const onclick = (): void => {
      const { game } = draft();
      draft().change({ options: { ...game.options, [key]: !isOn(game, key) } });
    };
    return [key, element("button", { type: "button", onclick }, label)] as const;
  });
  byId("court-rules").prepend(list, ...switches.map(([, button]) => button));

  let shown: Game | undefined;
  return (game): void => {
    if (game === shown) return;
    shown = game;
    const own = declaredMinigame({ ...game, minigame: undefined });
    if (own) withdraw(TAKEN_OUT);
    const choices = [
      ["Pong", ""],
      ...WITH_ROOM.map(({ name, minigame }) => [minigame.title, name]),
      ...(own ? [[`${own.title ?? own.name}, from its code`, OWN]] : []),
    ];
    rebuild(list, choices, () => choices.map(([label, name]) => new Option(label, name)));
    list.value = own ? OWN : (game.minigame ?? "");
    for (const [key, button] of switches) setAttribute(button, "aria-pressed", isOn(game, key));
  };
}
