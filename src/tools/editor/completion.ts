import { type Completion, type CompletionSource, pickedCompletion } from "@codemirror/autocomplete";
import type { EditorView } from "@codemirror/view";
import type { LanguageClient } from "./language/client";
import type { GameNames, Suggestion } from "./language/messages";
import { explanationCard } from "./tooltips";

export function completionFrom(language: LanguageClient, game: () => GameNames): CompletionSource {
  return async (context) => {
    const { state, pos, explicit } = context;
    const word = context.matchBefore(/[\w$]*/);
    const isAfterSign = context.matchBefore(/([^\d.]\.|[^\w]["']!?)$/) !== null;
    if (!word || /^\d/.test(word.text) || (word.text === "" && !isAfterSign && !explicit)) return null;
    const text = state.doc.toString();
    const suggestions = (await language.ask("suggest", text, pos, game())) ?? [];
    const options = suggestions.map(
      ({ label, kind, boost, imports }): Completion => ({
        label,
        boost,
        detail: kind === "pong-ecs" ? kind : undefined,
        apply: applying(imports, state.doc.length),
        info: () => language.ask("describe", text, pos, label).then((found) => (found ? explanationCard(found) : null)),
      }),
    );
    // In a query, "!Ball" is one suggestion.
    const isNegated = text[word.from - 1] === "!" && options.some(({ label }) => label.startsWith("!"));
    return { from: word.from - Number(isNegated), options, validFor: /^[\w$]*$/ };
  };
}

/** `length` is the text's when the import was worked out. All that has been typed since is at the caret. */
function applying(imports: Suggestion["imports"], length: number): Completion["apply"] {
  return (view: EditorView, completion, from, to): void => {
    const { state } = view;
    const [rest = ""] = state.sliceDoc(to, state.doc.lineAt(to).to).match(/^[\w$]*/) ?? [];
    // The caret may be within the very name that is being completed.
    const isWithin = completion.label.toLowerCase().startsWith(state.sliceDoc(from, to + rest.length).toLowerCase());
    const end = isWithin ? to + rest.length : to;
    const completed = {
      changes: { from, to: end, insert: completion.label },
      selection: { anchor: from + completion.label.length },
    };
    const shift = imports && imports.from > from ? state.doc.length - length : 0;
    view.dispatch(
      { ...completed, userEvent: "input.complete", annotations: pickedCompletion.of(completion) },
      { changes: imports && { from: imports.from + shift, insert: imports.insert } },
    );
  };
}
