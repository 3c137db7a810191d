import type * as acorn from "acorn";
import { full } from "acorn-walk";
import * as kit from "../kit/index";
import { FeatureError } from "../match/setup/feature-error";
import { KEEP_IN_A_COMPONENT, unknown } from "./advice";
import { isDeclarative } from "./declarative";
import { LACKING } from "./limits";
import { defaultExportOf, isStackOverflow, parse, TOO_DEEP } from "./parse";

/** Counts one step. The names with $$ are the sandbox's own. */
const STEP = "--$$left<0&&($$left=$$rest())";

type Edit = [start: number, end: number, text: string];

/**
 * Turns a feature's file into a function that evaluates it. Each loop and function counts its steps, and each scope that
 * the top level enters hands over its variables to be watched. Every line stays where it was.
 */
export function prepare(source: string): string {
  try {
    return instrument(source);
  } catch (error) {
    throw isStackOverflow(error) ? new FeatureError(TOO_DEEP) : error;
  }
}

function instrument(source: string): string {
  const [code, program] = parse(source);
  const edits: Edit[] = [];
  const around = ({ start, end }: acorn.Node, before: string, after: string): unknown =>
    edits.push([start, start, before], [end, end, after]);
  // The engine notes a line only at some expressions, so each declaration gets one before it.
  const markLines = (statements: acorn.AnyNode[]): void => {
    for (const { type, start } of statements) if (type === "VariableDeclaration") edits.push([start, start, "$$left;"]);
  };
  // Children come before their parents, so what closes at one place does so in order.
  full(program, (node) => {
    refuseUnfit(node);
    if (node.type === "BlockStatement") {
      edits.push([node.start + 1, node.start + 1, `${watching(node.body.flatMap(declaredBy))};`]);
      markLines(node.body);
    } else if (/^(For|While|DoWhile)/.test(node.type)) around((node as acorn.WhileStatement).body, `{${STEP};`, "}");
    else if (/Function/.test(node.type)) {
      const { body, params } = node as acorn.Function;
      const entry = `${STEP},${watching(params.flatMap(namesIn))}`;
      if (body.type === "BlockStatement") edits.push([body.start + 1, body.start + 1, `${entry};`]);
      else around(body, `(${entry},`, ")");
    }
  });
  markLines(program.body);
  edits.push(...program.body.flatMap((statement) => asScript(statement)));

  let [script, done] = ["", 0];
  for (const [start, end, added] of edits.sort((one, other) => one[0] - other[0] || one[1] - other[1])) {
    script += code.slice(done, start) + added + code.slice(start, end).replace(/[^\n]/g, "");
    done = end;
  }
  const exported = defaultExportOf(program);
  const start = `let $$left=0,$$isTop=true,$$feature;{${importsOf(program)}${watching(program.body.flatMap(declaredBy))};`;
  const resetSteps = isDeclarative(program, code) ? "()=>{$$left=0}" : "";
  const end = `$$isTop=false;return[${exported?.type === "Identifier" ? exported.name : "$$feature"},${resetSteps}]}`;
  return `(function($$kit,$$rest,$$watch,console){"use strict";${start}${script}${code.slice(done)}\n;${end}})`;
}

function refuseUnfit(node: acorn.AnyNode): void {
  const refuse = (message: string): never => {
    throw new FeatureError(message, node.loc?.start.line);
  };
  if (node.type === "Identifier" && /^\$\$(kit|rest|watch|left|isTop|feature)$/.test(node.name))
    refuse(`The name ${node.name} is the sandbox's own. Choose another.`);
  if (node.type === "MetaProperty" && node.meta.name === "import")
    refuse("import.meta is refused here: a feature has no address.");
  if (node.type === "ImportExpression") refuse('import() is refused here: a feature imports only from "pong-ecs".');
  if ((node as acorn.Function).async || (node as acorn.ForOfStatement).await || node.type === "AwaitExpression")
    refuse(`async and await are refused here: ${LACKING.Promise}.`);
  if ((node as acorn.Function).generator)
    refuse(`A generator is refused here: it would hide what it keeps. ${KEEP_IN_A_COMPONENT}`);
  // What these hold can't be read from outside, so a change to it would be lost without a word.
  if (node.type === "PropertyDefinition" && node.key.type === "PrivateIdentifier")
    refuse(`The private field #${node.key.name} is refused here: it would hide what it keeps. ${KEEP_IN_A_COMPONENT}`);
  if (node.type === "Identifier" && /^Weak(Map|Set)$/.test(node.name))
    refuse(`A ${node.name} is refused here: it would hide what it keeps. ${KEEP_IN_A_COMPONENT}`);
  if (node.type === "Literal" && node.bigint) refuse(`A BigInt is refused here: ${LACKING.BigInt}.`);
  if (node.type !== "ImportDeclaration" && !(node as acorn.ExportAllDeclaration).source) return;
  if (node.type !== "ImportDeclaration" || node.source.value !== "pong-ecs")
    refuse('A feature is one file, and imports only from "pong-ecs".');
}

/** A script has no imports or exports. */
function asScript(statement: acorn.AnyNode): Edit[] {
  const { start, end } = statement;
  if (statement.type === "ExportDefaultDeclaration") return [[start, statement.declaration.start, ";$$feature="]];
  if (statement.type === "ExportNamedDeclaration") return [[start, statement.declaration?.start ?? end, ";"]];
  return statement.type === "ImportDeclaration" ? [[start, end, ";"]] : [];
}

/** Imports come first, wherever they are written. */
function importsOf({ body }: acorn.Program): string {
  const specifiers = body.flatMap((statement) => (statement.type === "ImportDeclaration" ? statement.specifiers : []));
  const bindings = specifiers.map((each) => {
    if (each.type === "ImportNamespaceSpecifier") return `const ${each.local.name}=$$kit;`;
    const name = each.type === "ImportSpecifier" ? (each.imported as acorn.Identifier).name : "default";
    if (!Object.keys(kit).includes(name))
      throw new FeatureError(unknown("name in the kit", name, Object.keys(kit)), each.loc?.start.line);
    return `const ${each.local.name}=$$kit.${name};`;
  });
  return bindings.join("");
}

function watching(names: acorn.Identifier[]): string {
  const entries = names.map(({ name, loc }) => `["${name}",${loc?.start.line},()=>${name}]`);
  return entries.length > 0 ? `$$isTop&&$$watch(${entries})` : "0";
}

/** The variables that could come to hold something else. */
function declaredBy(statement: acorn.AnyNode): acorn.Identifier[] {
  if (statement.type === "ExportNamedDeclaration")
    return statement.declaration ? declaredBy(statement.declaration) : [];
  if (statement.type === "FunctionDeclaration" || statement.type === "ClassDeclaration")
    return statement.id ? [statement.id] : [];
  if (statement.type !== "VariableDeclaration") return [];
  return statement.declarations.flatMap(({ id, init }) =>
    statement.kind === "const" && init?.type === "Literal" ? [] : namesIn(id),
  );
}

function namesIn(pattern: acorn.Pattern | acorn.AssignmentProperty | null): acorn.Identifier[] {
  if (pattern?.type === "Identifier") return [pattern];
  if (pattern?.type === "ArrayPattern") return pattern.elements.flatMap(namesIn);
  if (pattern?.type === "ObjectPattern") return pattern.properties.flatMap(namesIn);
  if (pattern?.type === "Property") return namesIn(pattern.value);
  if (pattern?.type === "AssignmentPattern") return namesIn(pattern.left);
  return pattern?.type === "RestElement" ? namesIn(pattern.argument) : [];
}
