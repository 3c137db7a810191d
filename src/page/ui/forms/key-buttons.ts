import { keyLabel } from "../../controls/key-labels";
import type { Binding } from "../../storage/bindings";
import { BUTTON_KEYS, DEFAULT_BINDINGS, isReserved, MOVES, rebind } from "../../storage/bindings";
import type { SettingsStore } from "../../storage/settings";
import { onAction } from "../actions";
import { byId, element } from "../dom";
import { report } from "../notices";

const BINDING_NAMES: Record<Binding, string> = {
  leftUp: "Left paddle up",
  leftDown: "Left paddle down",
  rightUp: "Right paddle up",
  rightDown: "Right paddle down",
  leftButtons: "Left buttons",
  rightButtons: "Right buttons",
};
const BINDINGS = [...MOVES, ...BUTTON_KEYS];

/** A button for each bound key: press it, then press the new key. */
export function buildKeyButtons(settings: SettingsStore): void {
  let listening: HTMLElement | undefined;
  const keys = BINDINGS.flatMap((binding) =>
    DEFAULT_BINDINGS[binding].map((_, slot) => ({ binding, slot, button: element("button", { type: "button" }) })),
  );

  function listenOn(target: HTMLElement | undefined): void {
    listening = target;
    for (const { binding, slot, button } of keys) {
      button.textContent = button === listening ? "Press a key" : keyLabel(settings.current.bindings[binding][slot]);
      if (binding.endsWith("Buttons")) button.append(" ", element("small", {}, `Button ${slot + 1}`));
      // This tells the game's shortcuts that the next key is spoken for.
      button.toggleAttribute("data-listening", button === listening);
      button.setAttribute("aria-label", `${BINDING_NAMES[binding]}: ${button.textContent}`);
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

  function bind(binding: Binding, slot: number, code: string): void {
    settings.reload();
    const { bindings } = settings.current;
    const [former, other] = [bindings[binding][slot], BINDINGS.find((each) => bindings[each].includes(code))];
    if (other && other !== binding)
      report(`${keyLabel(code)} was a key for “${BINDING_NAMES[other]}”, which now has ${keyLabel(former)}.`, 6);
    settings.change({ bindings: rebind(bindings, binding, slot, code) });
  }

  function onKey(event: KeyboardEvent): void {
    const key = keys.find(({ button }) => button === listening);
    if (!key || event.code === "Tab" || event.repeat) return;
    event.preventDefault();
    if (!isReserved(event.code)) bind(key.binding, key.slot, event.code);
    else if (event.code !== "Escape")
      report(`${keyLabel(event.code)} is taken by the game or the browser. Choose another key.`, 5);
    listenOn(undefined);
  }
  addEventListener("keydown", onKey, { capture: true });

  for (const binding of BINDINGS) {
    const buttons = element(
      "div",
      { className: "keys" },
      ...keys.filter((key) => key.binding === binding).map((key) => key.button),
    );
    byId("key-fields").append(
      element("div", { className: "field" }, element("span", {}, BINDING_NAMES[binding]), buttons),
    );
  }
  onAction("reset-keys", () => settings.change({ bindings: DEFAULT_BINDINGS }));
  settings.watch(() => listenOn(undefined));
}
