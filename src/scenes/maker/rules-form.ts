import { FEATURE_OPTIONS } from "../../catalog/modes";
import { byId, element } from "../../page/ui/dom";
import { onOff } from "../../page/ui/fields";
import { OPPONENTS, type Options, type Seat } from "../../sim/rules";

const OPPONENT_SEATS = [...OPPONENTS, "player"] as const;

/** Builds the choices under the maker's tools, and returns a way to show a court's rules in them. */
export function buildRulesForm(set: (changes: Partial<Options>) => void): (rules: Options) => void {
  const opponent = element(
    "select",
    { ariaLabel: "Opponent" },
    ...OPPONENT_SEATS.map((seat) => new Option(seat === "player" ? "A second player" : `AI: ${seat}`, seat)),
  );
  opponent.oninput = (): void => set({ right: opponent.value as Seat });
  const switches = Object.entries(FEATURE_OPTIONS).map(
    ([key, label]) => [key as keyof Options, onOff(label, (isOn) => set({ [key]: isOn }))] as const,
  );
  byId("court-rules").append(
    element("div", { className: "field" }, element("span", {}, "Opponent"), opponent),
    ...switches.map(([, field]) => field.element),
  );
  let shown: Options | undefined;
  return (rules): void => {
    if (rules === shown) return;
    shown = rules;
    opponent.value = rules.right;
    for (const [key, field] of switches) field.show(rules[key] === true);
  };
}
