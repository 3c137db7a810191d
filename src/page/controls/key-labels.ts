const NAMES: Record<string, string> = {
  ArrowUp: "↑",
  ArrowDown: "↓",
  ArrowLeft: "←",
  ArrowRight: "→",
  PageUp: "PgUp",
  PageDown: "PgDn",
  Backquote: "`",
  Slash: "/",
  Period: ".",
  Comma: ",",
  Semicolon: ";",
  Quote: "'",
  BracketLeft: "[",
  BracketRight: "]",
  Backslash: "\\",
  IntlBackslash: "<",
  Minus: "-",
  Equal: "=",
  ShiftLeft: "L Shift",
  ShiftRight: "R Shift",
  CapsLock: "Caps",
  ContextMenu: "Menu",
  NumpadAdd: "Num +",
  NumpadSubtract: "Num -",
  NumpadMultiply: "Num *",
  NumpadDivide: "Num /",
  NumpadDecimal: "Num .",
};

type Layout = ReadonlyMap<string, string>;
let layout: Layout | undefined;

/** Only some browsers tell what is printed on the keys, and none does inside a frame. */
export async function learnKeyLabels(): Promise<void> {
  try {
    layout = await (navigator as { keyboard?: { getLayoutMap(): Promise<Layout> } }).keyboard?.getLayoutMap();
  } catch {
    // The labels of a US keyboard will do.
  }
}

export function keyLabel(code: string): string {
  const printed = layout?.get?.(code);
  if (typeof printed === "string" && printed.trim() !== "") return printed.toUpperCase();
  return (
    NAMES[code] ??
    code
      .replace(/^(Key|Digit)/, "")
      .replace("Numpad", "Num ")
      .replace(/(?<=[a-z])(?=[A-Z])/g, " ")
  );
}
