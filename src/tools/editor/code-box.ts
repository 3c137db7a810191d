import { acceptCompletion, autocompletion, closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, indentWithTab, isolateHistory } from "@codemirror/commands";
import { typescriptLanguage } from "@codemirror/lang-javascript";
import { bracketMatching, codeFolding, foldEffect, indentOnInput } from "@codemirror/language";
import { lintKeymap, setDiagnostics } from "@codemirror/lint";
import { search, searchKeymap } from "@codemirror/search";
import { EditorState, type Extension, type Text, Transaction } from "@codemirror/state";
import { EditorView, highlightSpecialChars, type KeyBinding, keymap, lineNumbers } from "@codemirror/view";
import { withoutFence } from "../../sandbox/pasted";
import { completionFrom } from "./completion";
import { longImportsIn } from "./imports";
import type { LanguageClient } from "./language/client";
import type { GameNames, Mark, Range } from "./language/messages";
import { mendOnPaste } from "./paste";
import { THEME } from "./theme";
import { tooltipsFrom } from "./tooltips";
import { WRAPPING } from "./wrapping";

/** The text is checked once typing has paused for this long. */
const CHECK_AFTER_MS = 350;

export interface CodeBoxHost {
  game(): GameNames;
  run(): unknown;
  save(): unknown;
  changed(): void;
  /** The language service has checked the text. */
  checked(marks: readonly Mark[]): void;
}

/** CodeMirror, set up for TypeScript. */
export class CodeBox {
  readonly element = Object.assign(document.createElement("div"), { id: "code" });
  private readonly view: EditorView;
  private readonly extensions: Extension;
  /** The language service's marks and the last run's, each with the text that it is about. */
  private readonly marks: Partial<Record<"types" | "run", { doc: Text; list: readonly Mark[] }>> = {};
  private timer = 0;

  constructor(
    private readonly language: LanguageClient,
    private readonly host: CodeBoxHost,
  ) {
    const bind = (key: string, work: () => unknown): KeyBinding => ({
      key,
      scope: "editor search-panel",
      run(): boolean {
        work();
        return true;
      },
    });
    this.extensions = [
      [typescriptLanguage, THEME, lineNumbers(), highlightSpecialChars(), WRAPPING],
      [history(), bracketMatching(), closeBrackets(), indentOnInput(), codeFolding(), search({ top: true })],
      autocompletion({ override: [completionFrom(language, host.game)], icons: false }),
      tooltipsFrom(language),
      keymap.of([bind("Mod-Enter", host.run), bind("Ctrl-Enter", host.run), bind("Mod-s", host.save)]),
      keymap.of([{ key: "Tab", run: acceptCompletion }, indentWithTab]),
      keymap.of([...closeBracketsKeymap, ...searchKeymap, ...defaultKeymap, ...historyKeymap, ...lintKeymap]),
      EditorView.contentAttributes.of({
        "aria-label": "The feature's code. F1 explains what is at the caret. Escape and then Tab leaves it.",
        tabindex: "0",
      }),
      [EditorView.clipboardInputFilter.of(withoutFence), mendOnPaste],
      EditorView.updateListener.of(({ docChanged }) => {
        if (!docChanged) return;
        this.checkSoon();
        host.changed();
      }),
      // A file that is dropped here opens, as it does anywhere on the page.
      EditorView.domEventHandlers({ drop: ({ dataTransfer }) => Boolean(dataTransfer?.files.length) }),
      EditorView.domEventHandlers({ beforeinput: typeOverSelection }),
    ];
    // Only in a shadow root does CodeMirror style itself in a way that the content policy allows.
    const root = this.element.attachShadow({ mode: "open" });
    this.view = new EditorView({ root, parent: root });
  }

  /** The text, with its selection and its undo history. */
  get state(): EditorState {
    return this.view.state;
  }

  get text(): string {
    return this.state.doc.toString();
  }

  get wordAtCaret(): string {
    const word = this.state.wordAt(this.state.selection.main.head);
    return word ? this.state.sliceDoc(word.from, word.to) : "";
  }

  /** `former` is how the file was left. It is taken up again if the text is still the same. */
  open(doc: string, former?: EditorState): void {
    const fresh = EditorState.create({ doc, extensions: this.extensions });
    const isAsLeft = former?.doc.eq(fresh.doc);
    this.view.setState(former && isAsLeft ? former : fresh);
    if (!isAsLeft) this.showFeature();
    const y = isAsLeft ? "center" : "start";
    this.view.dispatch({ effects: EditorView.scrollIntoView(this.state.selection.main.head, { y }) });
    this.checkSoon();
  }

  focus(): void {
    this.view.focus();
  }

  goTo(at: number): void {
    this.view.dispatch({ selection: { anchor: Math.min(at, this.state.doc.length) }, scrollIntoView: true });
    this.focus();
  }

  /** A change that is not `isFinal` is left out of the undo history. */
  replace({ from, to }: Range, insert: string, isFinal: boolean): void {
    const annotations = isFinal ? isolateHistory.of("full") : Transaction.addToHistory.of(false);
    this.view.dispatch({ changes: { from, to, insert }, annotations });
  }

  /** Marks the line at which a run failed. With no line, it clears that mark. */
  markError(line?: number, message = ""): void {
    const { doc } = this.state;
    const place = line ? doc.line(Math.min(line, doc.lines)) : undefined;
    const from = place ? place.from + Math.max(place.text.search(/\S/), 0) : 0;
    this.marks.run = { doc, list: place ? [{ from, to: place.to, severity: "error", message }] : [] };
    this.showMarks();
    if (place) this.view.dispatch({ effects: EditorView.scrollIntoView(from, { yMargin: 60 }) });
  }

  checkSoon(): void {
    clearTimeout(this.timer);
    this.timer = window.setTimeout(async () => {
      const { doc } = this.state;
      const list = await this.language.ask("marks", doc.toString(), this.host.game());
      if (doc !== this.state.doc) return;
      this.marks.types = { doc, list: list ?? [] };
      this.showMarks();
      if (list) this.host.checked(list);
    }, CHECK_AFTER_MS);
  }

  /** Folds the imports, and puts the caret where the feature starts. */
  private showFeature(): void {
    const anchor = Math.max(this.text.search(/^export default/m), 0);
    this.view.dispatch({
      selection: { anchor },
      effects: longImportsIn(this.state).map((range) => foldEffect.of(range)),
    });
  }

  private showMarks(): void {
    const current = Object.values(this.marks).flatMap(({ doc, list }) => (doc === this.state.doc ? list : []));
    this.view.dispatch(setDiagnostics(this.state, current));
  }
}

/** Left to itself, Chromium keeps the look of what was selected with an inline style, which the content policy refuses. */
function typeOverSelection({ inputType, data }: InputEvent, view: EditorView): boolean {
  const { from, to } = view.state.selection.main;
  if (inputType !== "insertText" || !data || from === to) return false;
  const insert = (): Transaction =>
    view.state.update(view.state.replaceSelection(data), { userEvent: "input.type", scrollIntoView: true });
  // A bracket or a quote goes around the selection.
  if (!view.state.facet(EditorView.inputHandler).some((handle) => handle(view, from, to, data, insert)))
    view.dispatch(insert());
  return true;
}
