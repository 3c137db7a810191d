import {
  type Completion,
  type CompletionSource,
  insertCompletionText,
  pickedCompletion,
} from "@codemirror/autocomplete";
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
        apply: imports && withImport(imports),
        info: () => language.ask("describe", text, pos, label).then((found) => (found ? explanationCard(found) : null)),
      }),
    );
    // In a query, "!Ball" is one suggestion.
    const isNegated = text[word.from - 1] === "!" && options.some(({ label }) => label.startsWith("!"));
    return { from: word.from - Number(isNegated), options, validFor: /^[\w$]*$/ };
  };
}

function withImport(imports: NonNullable<Suggestion["imports"]>): Completion["apply"] {
  return (view: EditorView, completion, from, to): void => {
    const completed = insertCompletionText(view.state, completion.label, from, to);
    view.dispatch(
      { ...completed, annotations: pickedCompletion.of(completion) },
      { changes: imports, sequential: true },
    );
  };
}
