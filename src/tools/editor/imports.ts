import { ensureSyntaxTree } from "@codemirror/language";
import { type ChangeSpec, EditorState } from "@codemirror/state";
import * as kit from "../../kit/index";

const KIT_TYPES = ["Feature", "Intent", "Pen", "Prefab", "World"];

/** Code that is pasted gets the imports that it lacks, in the same step of undo. */
export const importOnPaste = EditorState.transactionFilter.of((transaction) =>
  transaction.isUserEvent("input.paste")
    ? [transaction, { changes: missingImports(transaction.state), sequential: true }]
    : transaction,
);

/** The edit that imports each name of the kit that the text uses and doesn't define. */
export function missingImports(state: EditorState): ChangeSpec {
  const [used, defined] = [new Set<string>(), new Set<string>()];
  ensureSyntaxTree(state, state.doc.length, 500)?.iterate({
    enter({ name, from, to }): void {
      const word = state.sliceDoc(from, to);
      if (name === "VariableName" && Object.hasOwn(kit, word)) used.add(word);
      if (name === "TypeName" && KIT_TYPES.includes(word)) used.add(`type ${word}`);
      if (/^(VariableDefinition|TypeDefinition)$/.test(name)) defined.add(word);
      if (name === "PatternProperty") defined.add(word.split(/\W/, 1)[0]);
    },
  });
  const missing = [...used].filter((name) => !defined.has(name.replace("type ", ""))).join(", ");
  if (missing === "") return [];
  const found = /import\s*\{([^}]*?)[\s,]*(?=\}\s*from\s*["']pong-ecs)/.exec(state.doc.toString());
  if (!found) return { from: 0, insert: `import { ${missing} } from "pong-ecs";\n` };
  return { from: found.index + found[0].replace(/[\s,]*$/, "").length, insert: `${found[1] ? "," : ""} ${missing}` };
}
