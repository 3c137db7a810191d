import { countColumn, type Extension, RangeSetBuilder } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";

/** How much further in than its first row a wrapped line goes on. */
const HANG = 2;
/** On a phone, a deeper indent would leave no room for the code. */
const MAX_INDENT = 16;

/** Long lines wrap, and keep their indent. */
export const WRAPPING: Extension = [EditorView.lineWrapping, EditorView.decorations.compute(["doc"], indentsOf)];

function indentsOf({ doc, tabSize }: EditorView["state"]): DecorationSet {
  const builder = new RangeSetBuilder<Decoration>();
  let from = 0;
  for (const line of doc.iterLines()) {
    const indent = Math.min(countColumn(line.match(/^\s*/)?.[0] ?? "", tabSize), MAX_INDENT) + HANG;
    const style = `margin-left: ${indent}ch; text-indent: -${indent}ch`;
    builder.add(from, from, Decoration.line({ attributes: { style } }));
    from += line.length + 1;
  }
  return builder.finish();
}
