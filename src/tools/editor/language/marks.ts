import ts from "typescript6";
import { type FeatureError, withoutComments } from "../../../match/setup/feature-error";
import { ONLY_A_NUMBER } from "../../../sandbox/advice";
import { LACKING } from "../../../sandbox/limits";
import { prepare } from "../../../sandbox/prepare";
import { COMPONENTS } from "../../../sim/components";
import type { Mark } from "./messages";
import { declaredTypeOf, nodeAt, nodesIn, type Project } from "./project";
import { readable } from "./readable";

/** The compiler's errors, with a sentence that teaches in place of those that everyone meets who learns an ECS. */

const NO_PROPERTY = 2339;
const NO_PROPERTY_BUT_SIMILAR = 2551;
const READ_ONLY = 2540;
const NO_NAME = [2304, 2552, 2580, 2583, 2584, 2591];
const BAD_OPERAND = [2356, 2362, 2363, 2365, 2367];
const NOT_ASSIGNABLE = [2322, 2345, 2739, 2740];
const MAX_MESSAGE_LENGTH = 300;

export function compilerMarks(project: Project): Mark[] {
  const { service, file } = project;
  const syntax = service.getSyntacticDiagnostics(file);
  const diagnostics = syntax.length > 0 ? syntax : service.getSemanticDiagnostics(file);
  const uncommented = withoutComments(project.source.text);
  return diagnostics.flatMap(({ start = 0, length = 0, code, messageText }) => {
    const node = nodesIn(project.source).findLast((each) => each.getStart() === start && each.end === start + length);
    // Run never reads a comment, whatever types it names.
    if (uncommented.slice(start, start + length).trim() === "" && length > 0 && syntax.length === 0) return [];
    const words = ts.flattenDiagnosticMessageText(messageText, "\n");
    if (node && file.endsWith(".js") && isFineInJavaScript(project, node, code, words)) return [];
    const lesson = lessonFor(project, node ?? nodeAt(project.source, start), code, words);
    return { from: start, to: start + length, severity: "error", message: lesson ?? shortened(words) };
  });
}

/** What Run would refuse before it ran a line, in Run's own words. The compiler has its own for a mistake of syntax. */
export function refusalMarks({ service, file, source }: Project): Mark[] {
  try {
    if (service.getSyntacticDiagnostics(file).length === 0) prepare(source.text);
    return [];
  } catch (error) {
    const { line = 1, cause } = error as FeatureError;
    const from = source.getLineStarts()[line - 1] ?? 0;
    const [text] = source.text.slice(from).split("\n", 1);
    return [
      {
        from: from + Math.max(text.search(/\S/), 0),
        to: from + text.length,
        severity: "error",
        message: String(cause),
      },
    ];
  }
}

/** Of a chain of reasons, the last is the one that says what is wrong. */
function shortened(words: string): string {
  return readable(words.split("\n").at(-1)?.trim() ?? "").slice(0, MAX_MESSAGE_LENGTH);
}

/** With no annotations, a name that is kept in a variable is just a string to the compiler, and a variable keeps its first type. */
function isFineInJavaScript({ checker }: Project, node: ts.Node, code: number, words: string): boolean {
  const types = operandsOf(node).map((each) => checker.getTypeAtLocation(each));
  if (BAD_OPERAND.includes(code))
    return (
      types.some(({ flags }) => flags & ts.TypeFlags.BooleanLike) && !types.some((type) => isColumn(checker, type))
    );
  if (!NOT_ASSIGNABLE.includes(code)) return false;
  const isVariable = ts.isIdentifier(node) && ts.isBinaryExpression(node.parent) && node.parent.left === node;
  return (
    isVariable ||
    /type '(string|boolean)(\[\])?' is not assignable to (parameter of )?type '(?!number'|readonly )/i.test(
      words.split("\n").at(-1) ?? "",
    )
  );
}

function operandsOf(node: ts.Node): ts.Node[] {
  return ts.isBinaryExpression(node) ? [node.left, node.right] : [node];
}

function isColumn(checker: ts.TypeChecker, type: ts.Type): boolean {
  return checker.typeToString(type).startsWith("Float64Array");
}

function lessonFor(project: Project, node: ts.Node, code: number, words: string): string | undefined {
  const { checker } = project;
  const name = node.getText();
  const access = ts.isPropertyAccessExpression(node.parent ?? node)
    ? (node.parent as ts.PropertyAccessExpression)
    : undefined;
  const owner = access?.expression.getText() ?? "";
  if (NO_NAME.includes(code)) return unknownName(project, name);
  if ([NO_PROPERTY, NO_PROPERTY_BUT_SIMILAR].includes(code) && access && /on type 'number'/.test(words))
    return `${ONLY_A_NUMBER}: write ${fieldFor(name, ts.isPropertyAccessExpression(access.parent) ? access.parent.name.text : undefined)}[${owner}].`;
  if (code === READ_ONLY && /\brules\b/.test(owner))
    return "The rules are fixed for a whole match. To end it in another way, give the feature a winner function.";
  const suspects =
    code === READ_ONLY ? [node] : [...BAD_OPERAND, ...NOT_ASSIGNABLE].includes(code) ? operandsOf(node) : [];
  const found = suspects.find((each) => isColumn(checker, declaredTypeOf(checker, each)));
  const column = found === node && code === READ_ONLY ? access : found;
  if (column) return `${column.getText()} is a list, with a value for each entity. Say which: ${column.getText()}[id].`;
  if (/^(\w+\.)*Look\.colour|^colour$/.test(name) && /'string' is not assignable to type 'number'/.test(words))
    return 'A field holds only numbers. colour("pink") gives a colour\'s number.';
  return undefined;
}

function unknownName({ kit, source }: Project, name: string): string | undefined {
  if (kit.some((each) => each.name === name)) return `Add ${name} to the import from "pong-ecs".`;
  const isOwn = /^[A-Z][a-z]/.test(name) && new RegExp(`\\b${name}: \\{`).test(source.text);
  if (Object.hasOwn(LACKING, name)) return `There is no ${name} here: ${LACKING[name]}.`;
  if (name in COMPONENTS || isOwn) return `Take it from the world first: const { ${name} } = world.components;`;
  if (
    /^(window|document|navigator|fetch|setTimeout|setInterval|requestAnimationFrame|alert|localStorage|process|require)$/.test(
      name,
    )
  )
    return `There is no ${name} here. A feature sees only the kit and its world, and counts time in world.tick.`;
  return undefined;
}

/** The field that someone means by `ball.y`, or by `ball.velocity.y`. */
function fieldFor(key: string, next?: string): string {
  const components = Object.entries(COMPONENTS);
  const [named] = components.find(([component]) => component.toLowerCase() === key.toLowerCase()) ?? [];
  if (named && next) return `${named}.${next}`;
  const [holder] = components.find(([, fields]) => key in fields) ?? [];
  return holder ? `${holder}.${key}` : /^(v[xy]|speed|vel)/.test(key) ? "Velocity.x" : "Position.x";
}
