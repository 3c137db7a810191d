import { ensureSyntaxTree } from "@codemirror/language";
import { type ChangeSpec, EditorState, type Transaction } from "@codemirror/state";
import { missingImports } from "./imports";

/** Web pages add these. The first two look like nothing and no parser takes them, and the last is an indent. */
const STRAYS = /[\u200B\u2060]|(?<=^[ \u00A0]*)\u00A0/gm;
const LITERALS = /^(String|TemplateString|RegExp|Escape|LineComment|BlockComment)$/;

/** Code that is pasted loses its stray characters and gets the imports that it lacks, in the same step of undo. */
export const mendOnPaste = EditorState.transactionFilter.of((transaction) => {
  if (!transaction.isUserEvent("input.paste")) return transaction;
  const changes = straysIn(transaction);
  const imports = missingImports(transaction.state.update({ changes }).state);
  return [transaction, { changes, sequential: true }, { changes: imports, sequential: true }];
});

/** Strings and comments keep theirs: Thai, for one, is written with them. */
function straysIn({ state, changes }: Transaction): ChangeSpec[] {
  const tree = ensureSyntaxTree(state, state.doc.length, 500);
  const found: ChangeSpec[] = [];
  changes.iterChangedRanges((_, __, start, end) => {
    for (const { 0: stray, index } of state.sliceDoc(start, end).matchAll(STRAYS)) {
      const from = start + index;
      if (tree && !LITERALS.test(tree.resolveInner(from, 1).name))
        found.push({ from, to: from + 1, insert: stray === "\u00A0" ? " " : "" });
    }
  });
  return found;
}
