import * as acorn from "acorn";
import { transform } from "sucrase";
import { FeatureError, withoutComments } from "../match/setup/feature-error";
import { pasteFaultIn, unfenced } from "./pasted";

type Parsed = [code: string, program: acorn.Program];

/** A feature's file as JavaScript, with each line where it was. Markdown's fences are dropped, and all that is outside them. */
export function parse(file: string): Parsed {
  // A first line for a shell is a comment.
  const source = file.replace(/\r\n?/g, "\n").replace(/^\uFEFF?#!/, "//");
  const inner = unfenced(source, true);
  if (inner === undefined) return parseCode(source);
  // The fence may be part of a comment. A whole fenced file parses too, as a template with no export.
  try {
    const parsed = parseCode(source);
    if (defaultExportOf(parsed[1])) return parsed;
  } catch (error) {
    if (!/^\s*(```|~~~)/m.test(withoutComments(source))) throw error;
  }
  return parseCode(inner);
}

/** The expression, or the name, that a program exports as its default. */
export function defaultExportOf({ body }: acorn.Program): acorn.AnyNode | undefined {
  const exported = body.flatMap((statement): acorn.AnyNode[] => {
    if (statement.type === "ExportDefaultDeclaration") return [statement.declaration];
    const specifiers = statement.type === "ExportNamedDeclaration" ? statement.specifiers : [];
    return specifiers.flatMap(({ local, exported }) => (isNamed(exported, "default") ? local : []));
  });
  return exported[0];
}

export function isNamed(node: acorn.AnyNode, name: string): boolean {
  return (node.type === "Identifier" && node.name === name) || (node.type === "Literal" && node.value === name);
}

function parseCode(source: string): Parsed {
  try {
    const { code } = transform(source, { transforms: ["typescript"], disableESTransforms: true });
    refuseNamespaces(source, code);
    const options = { ecmaVersion: 2025, sourceType: "module", locations: true, preserveParens: true } as const;
    return [code, acorn.parse(code, options)];
  } catch (error) {
    if (error instanceof FeatureError) throw error;
    if (isStackOverflow(error)) throw new FeatureError(TOO_DEEP);
    const { message, loc } = error as Error & { loc?: acorn.Position };
    const line = withoutComments(source).split("\n")[(loc?.line ?? 0) - 1] ?? "";
    throw new FeatureError(causeOf(message.replace(/ \(\d+:\d+\)$/, ""), line), loc?.line);
  }
}

export const TOO_DEEP = "The code is nested too deeply to be read. Use fewer brackets or blocks within one another.";

/** Each engine has its own words for it, and the parser its own too. */
export function isStackOverflow(error: unknown): boolean {
  return /call stack|too much recursion|stack space/i.test((error as Error).message);
}

function causeOf(message: string, line: string): string {
  if (/^\s*@\w/.test(line)) return "A decorator is refused here. Call the function yourself.";
  if (/^\s*(await\s+)?using\s+\w/.test(line)) return "using is refused here. Use const, with try and finally.";
  if (!/^(Unexpected|Unterminated|Missing)/.test(message)) return `${message}.`;
  const outsideStrings = line.replace(/"[^"]*"|'[^']*'/g, '""');
  return pasteFaultIn(outsideStrings) ?? `${message}. Check the commas, quotes and brackets here and just above.`;
}

/** They are dropped with the types, so one that the code uses would be missing. */
function refuseNamespaces(source: string, code: string): void {
  for (const found of withoutComments(source).matchAll(/\b(?:namespace|module)[ \t]+(\w+)[\w.]*\s*\{/g)) {
    if (new RegExp(`\\b${found[1]}\\.`).test(withoutComments(code)))
      throw new FeatureError(
        "A namespace is refused here. Use a plain object.",
        source.slice(0, found.index).split("\n").length,
      );
  }
}
