import { autocompletion, type CompletionSource, closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { localCompletionSource, typescriptLanguage } from "@codemirror/lang-javascript";
import { bracketMatching, HighlightStyle, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { setDiagnostics } from "@codemirror/lint";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { element } from "../../page/ui/dom";

const COLOURS = HighlightStyle.define([
  { tag: tags.keyword, color: "#ff8fb5" },
  { tag: [tags.string, tags.number, tags.bool], color: "#c8f560" },
  { tag: tags.comment, color: "#98a0d0" },
  { tag: [tags.propertyName, tags.typeName], color: "#b9b5ff" },
  { tag: tags.function(tags.variableName), color: "#ffb27f" },
]);

const THEME = EditorView.theme(
  {
    "&": { height: "100%", background: "var(--page)" },
    "&.cm-focused": { outline: "1px solid var(--quiet)", outlineOffset: "-1px" },
    ".cm-scroller": { fontFamily: "inherit", lineHeight: "1.45" },
    ".cm-gutters": { background: "var(--page)", color: "#98a0d0" },
    ".cm-tooltip": { background: "var(--raised)", border: "1px solid var(--line)" },
    ".cm-completionDetail": { color: "var(--quiet)", fontStyle: "normal" },
    // CodeMirror's own squiggle is a data URL, which the content policy refuses.
    ".cm-lintRange-error": { background: "#ff525240", textDecoration: "underline wavy #ff5252" },
  },
  { dark: true },
);

/** CodeMirror, set up for TypeScript. */
export class CodeBox {
  readonly element = element("div", { id: "code" });
  private readonly view: EditorView;
  private readonly extensions: Extension[];

  constructor(complete: CompletionSource, run: () => unknown, changed: () => void) {
    const runNow = (): boolean => Boolean(run());
    this.extensions = [
      typescriptLanguage,
      syntaxHighlighting(COLOURS),
      THEME,
      [lineNumbers(), history(), bracketMatching(), closeBrackets(), indentOnInput(), EditorView.lineWrapping],
      autocompletion({ override: [complete, localCompletionSource], icons: false }),
      keymap.of([
        { key: "Mod-Enter", run: runNow },
        { key: "Ctrl-Enter", run: runNow },
        ...closeBracketsKeymap,
        ...defaultKeymap,
        ...historyKeymap,
        indentWithTab,
      ]),
      EditorView.contentAttributes.of({
        "aria-label": "The feature's code. Escape and then Tab leaves it.",
        tabindex: "0",
      }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && changed()),
      // A file that is dropped here opens, as it does anywhere on the page.
      EditorView.domEventHandlers({ drop: ({ dataTransfer }) => Boolean(dataTransfer?.files.length) }),
    ];
    // Only in a shadow root does CodeMirror style itself in a way that the content policy allows.
    const root = this.element.attachShadow({ mode: "open" });
    this.view = new EditorView({ root, parent: root });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** With a history of its own, so that Undo can't bring another file into it. */
  open(doc: string): void {
    this.view.setState(EditorState.create({ doc, extensions: this.extensions }));
  }

  focus(): void {
    this.view.focus();
  }

  /** With no line, it clears the mark. */
  markError(line?: number, message = ""): void {
    const { state } = this.view;
    const place = line ? state.doc.line(Math.min(line, state.doc.lines)) : undefined;
    const marks = place
      ? [{ from: place.from + Math.max(place.text.search(/\S/), 0), to: place.to, severity: "error" as const, message }]
      : [];
    this.view.dispatch(setDiagnostics(state, marks), {
      effects: place && EditorView.scrollIntoView(place.from, { yMargin: 60 }),
    });
  }
}
