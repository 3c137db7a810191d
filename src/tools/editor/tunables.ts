import { ensureSyntaxTree } from "@codemirror/language";
import type { EditorState } from "@codemirror/state";
import * as kit from "../../kit/index";
import type { Range } from "./language/messages";

/** A number in a feature's source that can be dragged. Its range is where the number is written. */
export interface Tunable extends Range {
  readonly name: string;
  readonly value: number;
  readonly unit: string;
  readonly isWhole: boolean;
  /** A constant has none. */
  readonly limits?: readonly [min: number, max: number];
}

type Node = NonNullable<ReturnType<typeof ensureSyntaxTree>>["topNode"];

/** The fields of a source's `tuning`, or if it has none its constants. They are read from the syntax, and nothing is run. */
export function tunablesIn(state: EditorState): Tunable[] {
  const root = ensureSyntaxTree(state, state.doc.length)?.topNode;
  const textOf = (node?: Node | null): string => (node ? state.sliceDoc(node.from, node.to) : "");
  const constants = new Map<string, Node>();
  for (const declaration of root?.getChildren("VariableDeclaration") ?? []) {
    const [name, value] = [declaration.getChild("VariableDefinition"), declaration.getChild("Equals")?.nextSibling];
    if (name && value) constants.set(textOf(name), value);
  }
  /** Of a number, a constant, or a product of those. */
  const numberOf = (node: Node): number =>
    textOf(node)
      .split("*")
      .map((part) => part.trim())
      .reduce(
        (product, part) =>
          product * Number(Reflect.get(kit, part) ?? (textOf(constants.get(part)) || part).replaceAll("_", "")),
        1,
      );

  const fields: Tunable[] = [];
  root?.cursor().iterate(({ name, node }) => {
    const kind = name === "CallExpression" ? textOf(node.firstChild) : "";
    if (!/^(real|whole)$/.test(kind) || !isWithinTuning(node, textOf)) return;
    const [min, max, initial, unit] = node.getChild("ArgList")?.getChildren("Expression") ?? [];
    if (!initial) return;
    const { from, to } = constants.get(textOf(initial)) ?? initial;
    const details = {
      unit: textOf(unit).slice(1, -1),
      isWhole: kind === "whole",
      limits: [numberOf(min), numberOf(max)] as const,
    };
    fields.push({ from, to, name: textOf(node.parent?.firstChild), value: numberOf(initial), ...details });
  });
  const loose = [...constants]
    .filter(([name]) => /^[A-Z][A-Z_\d]*$/.test(name))
    .map(
      ([name, node]): Tunable => ({
        from: node.from,
        to: node.to,
        name,
        value: numberOf(node),
        unit: "",
        isWhole: Number.isInteger(numberOf(node)),
      }),
    );
  return (fields.length > 0 ? fields : loose).filter(({ value, limits = [] }) =>
    [value, ...limits].every(Number.isFinite),
  );
}

function isWithinTuning(node: Node | null, textOf: (node?: Node | null) => string): boolean {
  if (!node) return false;
  const name = node.getChild("PropertyDefinition") ?? node.getChild("VariableDefinition");
  return textOf(name) === "tuning" || isWithinTuning(node.parent, textOf);
}
