import { keyLabel } from "../controls/key-labels";
import { DEFAULT_BINDINGS, isReserved, MOVES, type Move, rebind } from "../storage/bindings";
import type { SettingsStore } from "../storage/settings";
import { onAction } from "./actions";
import { byId, element } from "./dom";
import { report } from "./notices";

const MOVE_NAMES: Record<Move, string> = {
  leftUp: "Left paddle up",
  leftDown: "Left paddle down",
  rightUp: "Right paddle up",
  rightDown: "Right paddle down",
};

/** A button for each bound key: press it, then press the new key. */
export function buildKeyButtons(settings: SettingsStore): void {
  let listening: HTMLElement | undefined;
  const keys = MOVES.flatMap((move) =>
    [0, 1].map((slot) => ({ move, slot, button: element("button", { type: "button" }) })),
  );

  function listenOn(target: HTMLElement | undefined): void {
    listening = target;
    for (const { move, slot, button } of keys) {
      button.textContent = button === listening ? "Press a key" : keyLabel(settings.current.bindings[move][slot]);
      // This tells the game's shortcuts that the next key is spoken for.
      button.toggleAttribute("data-listening", button === listening);
      button.setAttribute("aria-label", `${MOVE_NAMES[move]}: ${button.textContent}`);
    }
  }

  for (const { button } of keys) {
    button.addEventListener("click", () => {
      // Safari gives a clicked button no focus.
      button.focus();
      listenOn(button);
    });
    button.addEventListener("blur", () => listenOn(undefined));
  }

  function onKey(event: KeyboardEvent): void {
    const key = keys.find(({ button }) => button === listening);
    if (!key || event.code === "Tab" || event.repeat) return;
    event.preventDefault();
    if (!isReserved(event.code))
      settings.change({ bindings: rebind(settings.current.bindings, key.move, key.slot, event.code) });
    else if (event.code !== "Escape")
      report(`${keyLabel(event.code)} is taken by the game or the browser. Choose another key.`, 5);
    listenOn(undefined);
  }
  addEventListener("keydown", onKey, { capture: true });

  for (const move of MOVES) {
    const buttons = element(
      "div",
      { className: "keys" },
      ...keys.filter((key) => key.move === move).map((key) => key.button),
    );
    byId("key-fields").append(element("div", { className: "field" }, element("span", {}, MOVE_NAMES[move]), buttons));
  }
  onAction("reset-keys", () => settings.change({ bindings: DEFAULT_BINDINGS }));
  settings.watch(() => listenOn(undefined));
}
