import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { tags } from "@lezer/highlight";

const COLOURS = HighlightStyle.define([
  { tag: tags.keyword, color: "#ff8fb5" },
  { tag: [tags.string, tags.number, tags.bool], color: "#c8f560" },
  { tag: tags.comment, color: "#98a0d0" },
  { tag: [tags.propertyName, tags.typeName], color: "#b9b5ff" },
  { tag: tags.function(tags.variableName), color: "#ffb27f" },
]);

const STYLES = EditorView.theme(
  {
    "&": { height: "100%", background: "var(--page)" },
    "&.cm-focused": { outline: "1px solid var(--quiet)", outlineOffset: "-1px" },
    ".cm-scroller": { fontFamily: "inherit", lineHeight: "1.45" },
    ".cm-gutters": { background: "var(--page)", color: "#98a0d0" },
    ".cm-foldPlaceholder": { padding: "0 0.5em", background: "var(--raised)", border: "0", color: "var(--text)" },
    ".cm-tooltip": { background: "var(--raised)", border: "1px solid var(--line)" },
    ".cm-completionDetail": { color: "var(--quiet)", fontStyle: "normal" },
    // CodeMirror's own squiggle is a data URL, which the content policy refuses.
    ".cm-lintRange-error": { background: "#ff525240", textDecoration: "underline wavy #ff5252" },
    ".cm-lintRange-warning": { background: "#ffd23f30", textDecoration: "underline wavy #ffd23f" },
    ".cm-tooltip.cm-completionInfo": { padding: "0" },
    ".cm-diagnostic, .explanation": { maxWidth: "min(40em, 86vw)", margin: "0", whiteSpace: "pre-wrap" },
    ".explanation": { maxHeight: "12em", padding: "0.4em 0.6em", overflow: "auto" },
    ".explanation code": { color: "#b9b5ff", fontFamily: "inherit" },
    ".explanation b": { color: "#c8f560" },
    ".explanation p": { margin: "0.3em 0 0", fontFamily: "system-ui, sans-serif" },
    ".explanation p:empty": { display: "none" },
    ".cm-panels": { background: "var(--raised)", color: "var(--text)" },
  },
  { dark: true },
);

export const THEME: Extension = [syntaxHighlighting(COLOURS), STYLES];
