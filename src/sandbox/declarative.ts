import type * as acorn from "acorn";
import { tokenizer } from "acorn";

/** The syntax that builds plain data, and leaves no state that freezing would miss. */
const PLAIN_SYNTAX =
  /^(Program|(Import|Export|Variable)\w+|Identifier|Literal|Template\w+|Property|SpreadElement|\w+Pattern|(Array|Object|Member|Unary|Binary|Call|Parenthesized)Expression)$/;
/** With these, code could tell that its top level is frozen, or keep state where nothing freezes it. */
const ESCAPES = /^(try|Reflect|isFrozen|isSealed|isExtensible|getOwnPropertyDescriptors?|arguments)$/;

/** Whether a source's top level only declares functions and data, so that one frozen evaluation can serve every call. */
export function isDeclarative(program: acorn.Program, code: string): boolean {
  const imported = program.body
    .flatMap((statement) => (statement.type === "ImportDeclaration" ? statement.specifiers : []))
    .map(({ local }) => local.name);
  const isPlain = (value: unknown): boolean => {
    if (Array.isArray(value)) return value.every(isPlain);
    const node = value as acorn.AnyNode | null;
    if (!node?.type || /Function/.test(node.type)) return true;
    if (!PLAIN_SYNTAX.test(node.type) || (node.type === "Literal" && node.regex)) return false;
    if (node.type === "CallExpression" && !imported.includes((node.callee as acorn.Identifier).name)) return false;
    return Object.values(node).every(isPlain);
  };
  const words = [...tokenizer(code, { ecmaVersion: "latest" })].map(({ start, end }) => code.slice(start, end));
  // `console` is a variable of the sandbox's wrapper, which could be assigned to.
  const isEscape = (word: string, at: number): boolean =>
    ESCAPES.test(word) || (word === "console" && words[at + 1] !== ".");
  return isPlain(program) && !words.some(isEscape);
}
