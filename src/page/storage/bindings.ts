export const MOVES = ["leftUp", "leftDown", "rightUp", "rightDown"] as const;
export type Move = (typeof MOVES)[number];

/** Two `KeyboardEvent.code`s for each move: positions on the keyboard, whatever is printed there. */
export type Bindings = Record<Move, [string, string]>;

export const DEFAULT_BINDINGS: Bindings = {
  leftUp: ["KeyW", "KeyA"],
  leftDown: ["KeyS", "KeyZ"],
  rightUp: ["ArrowUp", "PageUp"],
  rightDown: ["ArrowDown", "PageDown"],
};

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

/** If the key already has a move, the two swap, so that no move is left without a key. */
export function rebind(bindings: Bindings, move: Move, slot: number, code: string): Bindings {
  const displaced = bindings[move][slot];
  const swap = (key: string): string => (key === code ? displaced : key === displaced ? code : key);
  return Object.fromEntries(MOVES.map((each) => [each, bindings[each].map(swap)])) as Bindings;
}
