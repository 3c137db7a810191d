import ts from "typescript6";
import { colour } from "../../../kit/colour";
import { nearestTo, unknown } from "../../../sandbox/advice";
import { LACKING } from "../../../sandbox/limits";
import type { GameNames, Mark } from "./messages";
import { declaredTypeOf, nodesIn, type Project } from "./project";

/** Mistakes that compile, and would otherwise be met with silence. */

/** The system that emits each of plain Pong's events. */
const EMITTERS: [events: RegExp, system: string][] = [
  [/^(wall|paddle|paddleEnd|barrier|block)Hit$/, "collision"],
  [/^(ballServed|countdownTicked|matchStarted)$/, "serve"],
  [/^(goal|matchWon)$/, "scoring"],
  [/^levelChanged$/, "level"],
];

const PLACES = ["after", "before", "replaces"];

/** Globals that the language's declarations have, and the sandbox's engine never had. */
const ABSENT = ["Intl", "Temporal", "DisposableStack", "AsyncDisposableStack", "SuppressedError"];

export function isMissing(name: string): boolean {
  return Object.hasOwn(LACKING, name) || ABSENT.includes(name);
}

export function hintsFor(project: Project, game: GameNames): Mark[] {
  const nodes = nodesIn(project.source);
  const emitted = nodes.filter((node) => isArgumentOf(node, /^emit$/, 0)).map((node) => node.text);
  const events = [...game.events, ...keysOf(nodes, "events").map(({ text }) => text), ...emitted];
  const buttons = keysOf(nodes, "buttons").map(({ text }) => text);
  const hintFor = (node: ts.Node): string | undefined => {
    if (isEventName(project, node))
      return events.includes(node.text) ? tooEarly(node, nodes, game) : unknownEvent(node.text, events);
    if (isColourName(node)) return unknownColour(node.text);
    if (isArgumentOf(node, /^(held|pressed)$/, 1) && !buttons.includes(node.text))
      return buttons.length > 0
        ? unknown("button", node.text, buttons)
        : `Declare it: buttons: { ${node.text}: "Its label" }.`;
    if (
      ts.isElementAccessExpression(node) &&
      isStore(project, node.expression) &&
      isNumber(project, node.argumentExpression)
    )
      return `The field comes first, and then the entity: ${node.expression.getText()}.x[${node.argumentExpression.getText()}].`;
    if (ts.isPropertyAccessExpression(node) && node.getText() === "Math.random")
      return "Math.random would give a replay other numbers. Use world.random().";
    if (!ts.isIdentifier(node) || !isMissing(node.text) || !isFromLibrary(project, node)) return undefined;
    return ABSENT.includes(node.text)
      ? `There is no ${node.text} here.`
      : `${node.text} is refused here: ${LACKING[node.text]}.`;
  };
  const misspeltCues = keysOf(nodes, "events").flatMap((key): [ts.Node, string][] => {
    const nearest = ![...game.events, ...emitted].includes(key.text) && nearestTo(key.text, game.events);
    const isUsed = nodes.some((node) => node !== key && ts.isStringLiteral(node) && node.text === key.text);
    return nearest && !isUsed ? [[key, `Nothing emits "${key.text}". Did you mean ${nearest}?`]] : [];
  });
  const idleHooks = keysOf(nodes, "passes")
    .filter(({ text }) => ["Paddle", "Scenery"].includes(text))
    .map((key) => [key, "Paddles and walls stop every ball, whatever this answers."] as const);
  return [...nodes.map((node) => [node, hintFor(node)] as const), ...misspeltCues, ...idleHooks].flatMap(
    ([node, message]) => (message ? { from: node.getStart(), to: node.end, severity: "warning", message } : []),
  );
}

/** In `colour("…")`, or as a style's `colour`. */
function isColourName(node: ts.Node): node is ts.StringLiteral {
  if (!ts.isStringLiteral(node)) return false;
  const { parent } = node;
  const key = ts.isCallExpression(parent)
    ? parent.expression
    : ts.isPropertyAssignment(parent)
      ? parent.name
      : undefined;
  return key?.getText() === "colour";
}

function unknownColour(name: string): string | undefined {
  try {
    colour(name);
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}

/** The keys of the object under this key, such as the events that a feature declares. */
export function keysOf(nodes: readonly ts.Node[], key: string): (ts.Identifier | ts.StringLiteral)[] {
  return nodes
    .flatMap((node) =>
      (ts.isPropertyAssignment(node) || ts.isVariableDeclaration(node)) && node.name.getText() === key
        ? (node.initializer ?? [])
        : [],
    )
    .flatMap((value) => (ts.isObjectLiteralExpression(value) ? [...value.properties] : []))
    .flatMap(({ name }) => (name && (ts.isIdentifier(name) || ts.isStringLiteral(name)) ? name : []));
}

export function isArgumentOf(node: ts.Node, method: RegExp, place: number): node is ts.StringLiteral {
  if (!ts.isStringLiteral(node) || !ts.isCallExpression(node.parent)) return false;
  const { expression, arguments: args } = node.parent;
  return args[place] === node && ts.isPropertyAccessExpression(expression) && method.test(expression.name.text);
}

/** A string that an event's type is compared with. */
export function isEventName({ checker }: Project, node: ts.Node): node is ts.StringLiteral {
  if (!ts.isStringLiteral(node)) return false;
  const { parent } = node;
  const isComparison = ts.isBinaryExpression(parent) && /^[!=]==?$/.test(parent.operatorToken.getText());
  const other = isComparison
    ? parent.left === node
      ? parent.right
      : parent.left
    : ts.isCaseClause(parent) && parent.parent.parent.expression;
  if (!other) return false;
  const type = declaredTypeOf(checker, other);
  if (type.flags & ts.TypeFlags.Any)
    return /\btype$/.test(other.getText()) && /\.events\b/.test(node.getSourceFile().text);
  return type.isUnion() && type.types.some((each) => each.isStringLiteral() && each.value === "paddleEndHit");
}

function unknownEvent(name: string, events: readonly string[]): string {
  const nearest = nearestTo(name, events);
  return `No feature in this match emits "${name}". ${nearest ? `Did you mean ${nearest}?` : "Reference lists the events."}`;
}

/** An event lasts for one tick, so a system that runs before its emitter never sees it. */
function tooEarly(event: ts.StringLiteral, nodes: readonly ts.Node[], { systems }: GameNames): string | undefined {
  const [, emitter] = EMITTERS.find(([pattern]) => pattern.test(event.text)) ?? [];
  const own = nodes.filter(ts.isObjectLiteralExpression).filter((each) => PLACES.some((key) => textAt(each, key)));
  const placeOf = (system?: ts.ObjectLiteralExpression): [key: string, target: string | undefined] => {
    const key = PLACES.find((each) => textAt(system, each)) ?? "";
    return [key, textAt(system, key)];
  };
  let [key, target] = placeOf(own.findLast(({ pos, end }) => pos <= event.pos && event.end <= end));
  for (const _ of own) {
    const leader = own.find((each) => textAt(each, "name") === target);
    if (leader) [key, target] = placeOf(leader);
  }
  if (!emitter || !target || !systems.includes(target)) return undefined;
  const lead = systems.indexOf(emitter) - systems.indexOf(target);
  if (lead < 0 || (lead === 0 && key !== "before")) return undefined;
  return `This system runs before ${emitter}, which emits ${event.text}, so it never sees one. Give it after: "${emitter}".`;
}

function textAt(object: ts.ObjectLiteralExpression | undefined, key: string): string | undefined {
  const value = object?.properties
    .filter(ts.isPropertyAssignment)
    .find(({ name }) => name.getText() === key)?.initializer;
  return value && ts.isStringLiteral(value) ? value.text : undefined;
}

function isStore({ checker }: Project, node: ts.Node): boolean {
  const type = checker.getTypeAtLocation(node);
  const [field] = type.getNumberIndexType() ? [] : type.getProperties();
  return field !== undefined && checker.typeToString(checker.getTypeOfSymbol(field)).startsWith("Float64Array");
}

function isNumber({ checker }: Project, node: ts.Node): boolean {
  return (checker.getTypeAtLocation(node).flags & ts.TypeFlags.NumberLike) !== 0;
}

function isFromLibrary({ checker }: Project, node: ts.Node): boolean {
  return checker.getSymbolAtLocation(node)?.valueDeclaration?.getSourceFile().fileName.startsWith("/lib.") ?? false;
}
