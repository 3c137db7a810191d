import type * as acorn from "acorn";
import { withoutComments } from "../match/feature-error";
import { defaultExportOf, isNamed, parse } from "./parse";

const MOST_REMEMBERED = 64;
/** Constants may refer to each other in a circle. */
const MOST_HOPS = 8;
const remembered = new Map<string, string | undefined>();

/** The name of the feature that a text exports, as far as its syntax shows. None of the text is run. */
export function nameWrittenIn(text: string): string | undefined {
  if (remembered.size > MOST_REMEMBERED) remembered.clear();
  if (!remembered.has(text)) remembered.set(text, findName(text));
  return remembered.get(text);
}

function findName(text: string): string | undefined {
  try {
    return nameExportedBy(parse(text)[1]);
  } catch {
    // A draft may be half typed.
    return withoutComments(text).match(/defineFeature\(\s*\{\s*name\s*:\s*["'`]([\w-]+)/)?.[1];
  }
}

function nameExportedBy(program: acorn.Program): string | undefined {
  const constants = program.body
    .map((statement) => (statement.type === "ExportNamedDeclaration" ? statement.declaration : statement))
    .flatMap((statement) => (statement?.type === "VariableDeclaration" ? statement.declarations : []));
  const nameOf = (node: acorn.AnyNode | null | undefined, hops: number): string | undefined => {
    if (!node || hops > MOST_HOPS) return undefined;
    const follow = (next: acorn.AnyNode | null | undefined): string | undefined => nameOf(next, hops + 1);
    if (node.type === "Literal") return String(node.value);
    if (node.type === "TemplateLiteral" && node.expressions.length === 0) return node.quasis[0].value.raw;
    if (node.type === "CallExpression") return follow(node.arguments[0]);
    if (node.type === "ParenthesizedExpression") return follow(node.expression);
    if (node.type === "SpreadElement") return follow(node.argument);
    if (node.type === "Identifier") return follow(constants.find(({ id }) => isNamed(id, node.name))?.init);
    if (node.type === "Property") return isNamed(node.key, "name") ? follow(node.value) : undefined;
    return node.type === "ObjectExpression" ? node.properties.map(follow).findLast(Boolean) : undefined;
  };
  return nameOf(defaultExportOf(program), 0);
}
