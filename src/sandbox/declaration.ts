import type * as acorn from "acorn";
import { setRecent } from "../ecs/recent";
import { validPartsOfMinigame } from "../match/setup/description";
import { withoutComments } from "../match/setup/feature-error";
import type { Declaration } from "../match/setup/sources";
import { defaultExportOf, isNamed, parse } from "./parse";

const MAX_REMEMBERED = 256;
/** Constants may refer to each other in a circle, or each to the next many times over. */
const MAX_NODES = 2000;
/** More than any title, hint or picture may have. */
const MAX_TEXT_LENGTH = 2000;
const remembered = new Map<string, Declaration>();

/** The name and the minigame of the feature that a source exports, as far as its syntax shows. None of it is run. */
export function readDeclaration(source: string): Declaration {
  const declaration = remembered.get(source) ?? read(source);
  setRecent(remembered, source, declaration, MAX_REMEMBERED);
  return declaration;
}

function read(source: string): Declaration {
  try {
    const [name, minigame] = exportedValues(parse(source)[1], ["name", "minigame"]);
    return {
      name: typeof name === "string" ? name : undefined,
      minigame: minigame === undefined ? undefined : validPartsOfMinigame(Object(minigame)),
    };
  } catch {
    // A draft may be half typed.
    return { name: withoutComments(source).match(/defineFeature\(\s*\{\s*name\s*:\s*["'`]([\w-]+)/)?.[1] };
  }
}

/** These properties of the default export. A value that only running the code would give is null. */
function exportedValues(program: acorn.Program, keys: readonly string[]): unknown[] {
  const constants = program.body
    .map((statement) => (statement.type === "ExportNamedDeclaration" ? statement.declaration : statement))
    .flatMap((statement) => (statement?.type === "VariableDeclaration" ? statement.declarations : []));
  let visited = 0;
  const evaluate = (node: acorn.AnyNode | null | undefined, only?: readonly string[]): unknown => {
    if (!node || ++visited > MAX_NODES) return null;
    if (node.type === "Literal") return node.value;
    if (node.type === "TemplateLiteral")
      return joined(
        node.quasis.flatMap(({ value }, at) => [
          value.cooked,
          at in node.expressions ? evaluate(node.expressions[at]) : "",
        ]),
      );
    if (node.type === "BinaryExpression" && node.operator === "+") {
      const terms = [evaluate(node.left), evaluate(node.right)];
      return terms.some((term) => typeof term === "string") ? joined(terms) : null;
    }
    if (node.type === "CallExpression" && only) return evaluate(node.arguments[0], only);
    if (node.type === "ParenthesizedExpression") return evaluate(node.expression, only);
    if (node.type === "Identifier") return evaluate(constants.find(({ id }) => isNamed(id, node.name))?.init, only);
    if (node.type !== "ObjectExpression") return null;
    const entries = node.properties.flatMap((property): [string, unknown][] => {
      if (property.type === "SpreadElement") return Object.entries(evaluate(property.argument, only) ?? {});
      const key = property.key.type === "Identifier" ? property.key.name : String(evaluate(property.key));
      return only && !only.includes(key) ? [] : [[key, evaluate(property.value)]];
    });
    return Object.fromEntries(entries);
  };
  const exported = Object(evaluate(defaultExportOf(program), keys));
  return keys.map((key) => exported[key]);
}

function joined(terms: readonly unknown[]): string | null {
  const isKnown = terms.every((term) => typeof term === "string" || typeof term === "number");
  return isKnown ? terms.join("").slice(0, MAX_TEXT_LENGTH) : null;
}
