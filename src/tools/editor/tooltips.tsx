import { forEachDiagnostic } from "@codemirror/lint";
import { type Extension, StateEffect, StateField } from "@codemirror/state";
import { EditorView, hoverTooltip, keymap, showTooltip, type Tooltip, tooltips } from "@codemirror/view";
import { type JSX, render } from "preact";
import type { LanguageClient } from "./language/client";
import type { Explanation } from "./language/messages";
import { inlineMarkdown } from "./reference";

const setTooltip = StateEffect.define<Tooltip | null>();

/** The one tooltip at the caret. It goes when the caret moves, but stays through typing until the next signature has come. */
const caretTooltip = StateField.define<Tooltip | null>({
  create: () => null,
  update(old, { effects, selection, docChanged, changes }): Tooltip | null {
    const set = effects.findLast((effect) => effect.is(setTooltip));
    if (set) return set.value;
    if (docChanged) return old && { ...old, pos: changes.mapPos(old.pos) };
    return selection ? null : old;
  },
  provide: (field) => showTooltip.from(field),
});

function ExplanationText({ signature, about, active = { from: 0, to: 0 } }: Explanation): JSX.Element {
  const { from, to } = active;
  return (
    <>
      <code>
        {signature.slice(0, from)}
        <b>{signature.slice(from, to)}</b>
        {signature.slice(to)}
      </code>
      <p>{inlineMarkdown(about)}</p>
    </>
  );
}

/** CodeMirror takes elements, and not components. */
export function explanationCard(explanation: Explanation): HTMLElement {
  const card = Object.assign(document.createElement("div"), { className: "explanation" });
  render(<ExplanationText {...explanation} />, card);
  return card;
}

/** Explains what is under the pointer, and what is at the caret on F1, Ctrl+I or a tap. Within a call, it shows the signature. */
export function tooltipsFrom(language: LanguageClient): Extension {
  async function showAtCaret(
    view: EditorView,
    find: (text: string, at: number) => Promise<HTMLElement[]>,
  ): Promise<void> {
    const { doc, selection } = view.state;
    const parts = await find(doc.toString(), selection.main.head);
    if (view.state.doc !== doc || !view.state.selection.eq(selection)) return;
    const dom = document.createElement("div");
    dom.setAttribute("role", "status");
    dom.append(...parts);
    const tooltip: Tooltip = { pos: selection.main.head, above: true, create: () => ({ dom }) };
    view.dispatch({ effects: setTooltip.of(parts.length > 0 ? tooltip : null) });
  }
  const cardsOf = (found?: Explanation): HTMLElement[] => (found ? [explanationCard(found)] : []);
  const explain = (view: EditorView): boolean => {
    showAtCaret(view, async (text, at) => [...marksAt(view, at), ...cardsOf(await language.ask("explain", text, at))]);
    return true;
  };
  const close = (view: EditorView): boolean => {
    const isOpen = view.state.field(caretTooltip) !== null;
    if (isOpen) view.dispatch({ effects: setTooltip.of(null) });
    return isOpen;
  };
  return [
    caretTooltip,
    // The panel clips whatever lies outside it.
    tooltips({ tooltipSpace: ({ dom }) => dom.getBoundingClientRect() }),
    keymap.of([
      { key: "F1", run: explain },
      { key: "Mod-i", run: explain },
      { key: "Escape", run: close },
    ]),
    hoverTooltip(
      async ({ state }, at): Promise<Tooltip | null> => {
        const found = await language.ask("explain", state.doc.toString(), at);
        const dom = found && explanationCard(found);
        return found && dom
          ? { pos: found.from, end: found.to, above: true, create: (): { dom: HTMLElement } => ({ dom }) }
          : null;
      },
      { hideOnChange: true },
    ),
    EditorView.domEventHandlers({
      // A tap has moved the caret only a moment after its click.
      pointerup: ({ pointerType }, view): void =>
        void (pointerType !== "mouse" && setTimeout(() => explain(view), 150)),
      blur: (_, view): void => void setTimeout(() => close(view)),
    }),
    EditorView.updateListener.of(({ view, docChanged, transactions, startState }) => {
      const isTyped = transactions.some((each) => each.isUserEvent("input") || each.isUserEvent("delete"));
      const { head } = view.state.selection.main;
      const isWanted =
        startState.field(caretTooltip) !== null || /[(,] ?$/.test(view.state.sliceDoc(Math.max(head - 2, 0), head));
      if (docChanged && isTyped && isWanted)
        showAtCaret(view, async (text, at) => cardsOf(await language.ask("signature", text, at)));
    }),
  ];
}

function marksAt({ state }: EditorView, at: number): HTMLElement[] {
  const marks: HTMLElement[] = [];
  forEachDiagnostic(state, ({ message, severity }, from, to) => {
    if (at < from || at > to) return;
    const className = `cm-diagnostic cm-diagnostic-${severity}`;
    marks.push(Object.assign(document.createElement("p"), { className, textContent: message }));
  });
  return marks;
}
