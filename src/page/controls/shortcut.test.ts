import { expect, test } from "vitest";
import { shortcutOf } from "./shortcut";

test.each([
  ["Cyrillic", { key: "я", code: "KeyZ", ctrlKey: true }, "Ctrl+Z"],
  ["Greek, on a Mac", { key: "Ζ", code: "KeyZ", metaKey: true, shiftKey: true }, "Ctrl+Shift+Z"],
  ["AZERTY", { key: "z", code: "KeyW", ctrlKey: true }, "Ctrl+Z"],
  ["AZERTY, in the place of Z", { key: "w", code: "KeyZ", ctrlKey: true }, "Ctrl+W"],
  ["an input method", { key: "Process", code: "KeyR" }, "R"],
  ["German", { key: "+", code: "BracketRight" }, "+"],
  ["any", { key: "Delete", code: "Delete" }, "Delete"],
])("a key on the layout of %s", (_, event, shortcut) => expect(shortcutOf(event)).toBe(shortcut));
