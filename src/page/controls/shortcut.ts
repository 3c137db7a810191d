/** What a key press means as a shortcut, on any keyboard. */

export const TEXT_FIELDS = "textarea, input:not([type=checkbox], [type=radio], [type=range]), .cm-editor *";

/** The code editor is in a shadow root, where `event.target` doesn't reach. */
export function isAimedAt(event: KeyboardEvent, selector: string): boolean {
  const [target] = event.composedPath();
  return target instanceof Element && target.matches(selector);
}

/** Whether the key is an input method's. Safari sends the one that ends a composition too late for `isComposing`. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || (event.keyCode === 229 && isAimedAt(event, TEXT_FIELDS));
}

/**
 * Such as "R", "+", "Delete" or "Ctrl+Shift+Z", where Ctrl is Command too. A Latin letter counts as it is printed, so AZERTY's Z
 * is Z. On a keyboard of another script, a key counts as the Latin letter that is in its place.
 */
export function shortcutOf({ key, code, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): string {
  const [, letterInPlace] = code.match(/^Key([A-Z])$/) ?? [];
  const name = letterInPlace && !/^[ -~]$/.test(key) ? letterInPlace : key.length === 1 ? key.toUpperCase() : key;
  const hasControl = ctrlKey || metaKey;
  return [hasControl && "Ctrl", altKey && "Alt", hasControl && shiftKey && "Shift", name].filter(Boolean).join("+");
}
