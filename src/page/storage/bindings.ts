import { mapValues } from "../../ecs/world";

export const MOVES = ["leftUp", "leftDown", "rightUp", "rightDown"] as const;
export const BUTTON_KEYS = ["leftButtons", "rightButtons"] as const;
export type Move = (typeof MOVES)[number];
export type Binding = Move | (typeof BUTTON_KEYS)[number];

/**
 * `KeyboardEvent.code`s: positions on the keyboard, whatever is printed there. A move has two, and a side's buttons one each.
 */
export type Bindings = Record<Binding, readonly string[]>;

export const DEFAULT_BINDINGS: Bindings = {
  leftUp: ["KeyW", "KeyA"],
  leftDown: ["KeyS", "KeyZ"],
  rightUp: ["ArrowUp", "PageUp"],
  rightDown: ["ArrowDown", "PageDown"],
  leftButtons: ["KeyD", "KeyE", "KeyQ"],
  rightButtons: ["Slash", "Period", "Comma"],
};

/** For a button whose usual key a player had given to a move before there were buttons. */
const SPARE_KEYS = [
  "KeyC",
  "KeyX",
  "KeyV",
  "KeyR",
  "KeyT",
  "KeyG",
  "KeyB",
  "KeyN",
  "KeyH",
  "KeyY",
  "KeyU",
  "KeyJ",
  "KeyK",
  "KeyL",
];

/** Fills in the buttons' keys, where settings from before version 3 lack them. */
export function withButtonKeys(stored: Pick<Bindings, Move> & Partial<Bindings>): Bindings {
  const taken = MOVES.flatMap((move) => stored[move]);
  const spare = SPARE_KEYS.filter((code) => !taken.includes(code));
  const [leftButtons, rightButtons] = BUTTON_KEYS.map((side) =>
    DEFAULT_BINDINGS[side].map((code) => (taken.includes(code) && spare.shift()) || code),
  );
  return { leftButtons, rightButtons, ...stored };
}

export const SHORTCUTS = {
  Escape: "escape",
  KeyP: "pause",
  Space: "pause",
  KeyM: "mute",
  KeyF: "fullScreen",
  Backquote: "debugger",
  Backspace: "undo",
} as const;
export type Shortcut = (typeof SHORTCUTS)[keyof typeof SHORTCUTS];

/** Keys that the game or the browser needs, and keys that would make every move a browser shortcut. */
export function isReserved(code: string): boolean {
  return code in SHORTCUTS || /^(|Tab|Enter|Unidentified|F\d+|(Control|Alt|Meta)(Left|Right))$/.test(code);
}

/** If the key already has a use, the two swap, so that nothing is left without a key. */
export function rebind(bindings: Bindings, binding: Binding, slot: number, code: string): Bindings {
  const displaced = bindings[binding][slot];
  const swap = (key: string): string => (key === code ? displaced : key === displaced ? code : key);
  return mapValues(bindings, (keys): readonly string[] => keys.map(swap)) as Bindings;
}
