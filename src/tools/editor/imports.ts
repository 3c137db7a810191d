import { ensureSyntaxTree } from "@codemirror/language";
import type { ChangeSpec, EditorState } from "@codemirror/state";
import * as kit from "../../kit/index";
import type { Range } from "./language/messages";

const KIT_TYPES = ["Feature", "Intent", "Pen", "Prefab", "World"];

/** The edit that imports each name of the kit that the text uses and doesn't define. */
export function missingImports(state: EditorState): ChangeSpec {
  const [used, defined] = [new Set<string>(), new Set<string>()];
  /** Just inside the brace of the import from the kit. */
  let listStart: number | undefined;
  ensureSyntaxTree(state, state.doc.length, 500)?.iterate({
    enter({ name, from, to, node }): void {
      const word = state.sliceDoc(from, to);
      const isUse = name === "Property" || (name === "VariableName" && node.parent?.name !== "ImportGroup");
      if (isUse && Object.hasOwn(kit, word)) used.add(word);
      if (name === "TypeName" && KIT_TYPES.includes(word)) used.add(`type ${word}`);
      if (/^(VariableDefinition|TypeDefinition)$/.test(name)) defined.add(word);
      if (name === "PatternProperty") defined.add(word.split(/\s*=/, 1)[0]);
      if (name === "ImportDeclaration" && /^import\s*\{.*["']pong-ecs["']/s.test(word))
        listStart ??= from + word.indexOf("{") + 1;
    },
  });
  const missing = [...used].filter((name) => !defined.has(name.replace("type ", ""))).join(", ");
  if (missing === "") return [];
  if (listStart === undefined) return { from: 0, insert: `import { ${missing} } from "pong-ecs";\n` };
  return { from: listStart, insert: ` ${missing},` };
}

/** What is inside the braces of each import that takes several lines. */
export function longImportsIn(state: EditorState): Range[] {
  const imports = ensureSyntaxTree(state, state.doc.length, 500)?.topNode.getChildren("ImportDeclaration") ?? [];
  return imports
    .flatMap((node) => node.getChild("ImportGroup") ?? [])
    .filter(({ from, to }) => state.doc.lineAt(from).to < to)
    .map(({ from, to }) => ({ from: from + 1, to: to - 1 }));
}
