import { CompletionContext } from "@codemirror/autocomplete";
import { typescriptLanguage } from "@codemirror/lang-javascript";
import { EditorState } from "@codemirror/state";
import { expect, test } from "vitest";
import { completionFrom } from "./completion";
import { mendOnPaste } from "./paste";

const stateOf = (doc) => EditorState.create({ doc, extensions: [typescriptLanguage, mendOnPaste] });
const PASTED = "const { clamp } = mine; let w: World = colour(paddleOf(LEFT), clamp, world.RIGHT);";

test.each([
  ['import { LEFT } from "pong-ecs";\n', 'import { type World, colour, paddleOf, LEFT } from "pong-ecs";\n'],
  [
    'import {LEFT, // mine\n} from "pong-ecs";',
    'import { type World, colour, paddleOf,LEFT, // mine\n} from "pong-ecs";',
  ],
  [
    '// import {} from "pong-ecs";\n',
    'import { type World, colour, paddleOf, LEFT } from "pong-ecs";\n// import {} from "pong-ecs";\n',
  ],
  ["", 'import { type World, colour, paddleOf, LEFT } from "pong-ecs";\n'],
])("code that is pasted after %j gets the imports that it lacks", (before, after) => {
  const { state } = stateOf(before).update({
    changes: { from: before.length, insert: PASTED },
    userEvent: "input.paste",
  });
  expect(state.doc.toString()).toBe(after + PASTED);
});

test.each([
  ["paddl‸eOf(0)", undefined, "paddleOf‸(0)"],
  ["paddl‸a", undefined, "paddleOf‸a"],
  ["paddl‸world", undefined, "paddleOf‸world"],
  ["{a} paddl‸", 2, "{a, paddleOf} paddleOf‸"],
  ["paddl‸ {a}", 8, "paddleOf‸ {a, paddleOf}"],
])("a completion at %s changes only what it should", async (before, importAt, after) => {
  const imports = importAt && { from: importAt, insert: ", paddleOf" };
  const language = { ask: async () => [{ label: "paddleOf", imports }] };
  const [state, caret] = [stateOf(before.replace("‸", "")), before.indexOf("‸")];
  const { from, options } = await completionFrom(language, () => ({}))(new CompletionContext(state, caret, false));
  const view = { state, dispatch: (...specs) => Object.assign(view, { state: state.update(...specs).state }) };
  options[0].apply(view, options[0], from, caret);
  const { head } = view.state.selection.main;
  expect(`${view.state.sliceDoc(0, head)}‸${view.state.sliceDoc(head)}`).toBe(after);
});

test.each([
  [
    "",
    'const\u200B a = "ก\u200Bข";\n\u00A0\u00A0f(`\u2060`); // \u200B',
    'const a = "ก\u200Bข";\n  f(`\u2060`); // \u200B',
  ],
  ['const a = "|";', "ก\u200Bข", 'const a = "ก\u200Bข";'],
])(
  "a paste into %j loses the invisible characters of its code, and keeps those of its strings",
  (doc, insert, result) => {
    const changes = { from: Math.max(doc.indexOf("|"), 0), insert };
    const { state } = stateOf(doc.replace("|", "")).update({ changes, userEvent: "input.paste" });
    expect(state.doc.toString()).toBe(result);
  },
);
