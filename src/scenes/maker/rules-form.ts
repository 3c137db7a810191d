import { MINIGAMES } from "../../catalog/minigames/index";
import { FEATURE_OPTIONS } from "../../catalog/modes";
import type { Minigame } from "../../kit/feature";
import type { MadeCourt } from "../../match/formats/game-file";
import { byId, element, rebuild, setAttribute } from "../../page/ui/dom";
import { AI_LEVELS, type Options, type Seat } from "../../sim/rules";
import { NEW_RULES } from "./court-list";
import type { Draft } from "./draft";

const OPPONENT_SEATS = [...AI_LEVELS, "player"] as const;
const WITH_ROOM = MINIGAMES.filter(({ minigame }) => minigame.takesPieces);

/** What changes when a court becomes one for this minigame, or with none for plain Pong. */
export function forGame({ rules }: MadeCourt, name?: string, minigame?: Minigame): Partial<MadeCourt> {
  const winningScore = minigame ? (minigame.winningScore ?? 0) : NEW_RULES.winningScore;
  // A minigame sets its own pace, so it has no Auto.
  const right = minigame && rules.right === "auto" ? "normal" : rules.right;
  return { minigame: name, rules: { ...rules, winningScore, right } };
}

/** Builds the choices under the maker's tools, and returns a way to show a court's rules in them. */
export function buildRulesForm(draft: () => Draft): (court: MadeCourt) => void {
  const set = (changes: Partial<Options>): void => draft().change({ rules: { ...draft().court.rules, ...changes } });
  const game = element("select", { ariaLabel: "Game" });
  game.oninput = (): void => {
    const chosen = WITH_ROOM.find(({ name }) => name === game.value);
    draft().change(forGame(draft().court, chosen?.name, chosen?.minigame));
  };
  const opponent = element("select", { ariaLabel: "Opponent" });
  opponent.oninput = (): void => set({ right: opponent.value as Seat });
  const switches = Object.entries(FEATURE_OPTIONS).map(([option, label]) => {
    const key = option as keyof Options;
    const onclick = (): void => set({ [key]: !draft().court.rules[key] });
    return [key, element("button", { type: "button", onclick }, label)] as const;
  });
  byId("court-rules").append(game, opponent, ...switches.map(([, button]) => button));

  let shown: MadeCourt | undefined;
  return (court): void => {
    if (court === shown) return;
    shown = court;
    const { rules, minigame } = court;
    const own = minigame === undefined || WITH_ROOM.some(({ name }) => name === minigame) ? [] : [minigame];
    const games = [
      ["Pong", ""],
      ...WITH_ROOM.map(({ name, minigame }) => [minigame.title, name]),
      ...own.map((name) => [name, name]),
    ];
    const seats = OPPONENT_SEATS.filter((seat) => seat !== "auto" || minigame === undefined);
    rebuild(game, games, () => games.map(([label, name]) => new Option(label, name)));
    rebuild(opponent, seats, () =>
      seats.map((seat) => new Option(seat === "player" ? "A second player" : `AI: ${seat}`, seat)),
    );
    game.value = minigame ?? "";
    opponent.value = rules.right;
    for (const [key, button] of switches) setAttribute(button, "aria-pressed", rules[key] === true);
  };
}
