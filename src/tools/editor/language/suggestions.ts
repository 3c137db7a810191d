import ts from "typescript6";
import { isArgumentOf, isEventName, isMissing, keysOf } from "./hints";
import type { GameNames, Suggestion } from "./messages";
import { nodeAt, nodesIn, type Project } from "./project";

const BOOSTS = { own: 2, kit: 1, language: -40, internal: -99 };

export function suggestionsAt(project: Project, at: number, game: GameNames): Suggestion[] {
  const { service, file, source, checker } = project;
  const names = namesOfGameAt(project, nodeAt(source, at - 1), game);
  if (names) return [...new Set(names)].map((label) => ({ label, kind: "string", boost: 0 }));
  const found = service.getCompletionsAtPosition(file, at, { includeSymbol: true });
  const isInternal = (symbol?: ts.Symbol): boolean =>
    symbol !== undefined &&
    resolved(checker, symbol)
      .getJsDocTags(checker)
      .some(({ name }) => name === "internal");
  // In JavaScript the service also offers each word of the file, as a warning.
  const entries = (found?.entries ?? []).filter(({ name, kind }) => kind !== "warning" && !isMissing(name));
  const inScope = entries.map(({ name, kind, sortText, symbol }) => ({
    label: name,
    kind,
    boost: isInternal(symbol) ? BOOSTS.internal : boostOf(sortText),
  }));
  const isForAnyName = !found?.isMemberCompletion && entries.some(({ name }) => name === "Math" || name === "Array");
  const importable = isForAnyName
    ? project.kit.filter(({ name }) => !entries.some((entry) => entry.name === name))
    : [];
  return [
    ...inScope,
    ...importable.map((symbol) => ({
      label: symbol.name,
      kind: "pong-ecs",
      boost: isInternal(symbol) ? BOOSTS.internal : BOOSTS.kit,
      imports: importOf(
        source,
        resolved(checker, symbol).flags & ts.SymbolFlags.Value ? symbol.name : `type ${symbol.name}`,
      ),
    })),
  ];
}

/** The service ranks a deprecated name with a "z" before its number. */
function boostOf(sortText: string): number {
  if (sortText.startsWith("z")) return BOOSTS.internal;
  return Number.parseInt(sortText, 10) >= 15 ? BOOSTS.language : BOOSTS.own;
}

export function resolved(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** Within the name of an event, a button or a system. */
function namesOfGameAt(project: Project, node: ts.Node, game: GameNames): readonly string[] | undefined {
  const declared = (key: string): string[] => keysOf(nodesIn(project.source), key).map(({ text }) => text);
  if (isEventName(project, node) || isArgumentOf(node, /^emit$/, 0)) return [...declared("events"), ...game.events];
  if (isArgumentOf(node, /^(held|pressed)$/, 1)) return declared("buttons");
  const key = ts.isStringLiteral(node) && ts.isPropertyAssignment(node.parent) ? node.parent.name.getText() : "";
  return /^(after|before|replaces)$/.test(key) ? game.systems : undefined;
}

function importOf(source: ts.SourceFile, name: string): Suggestion["imports"] {
  const names = source.statements
    .filter(ts.isImportDeclaration)
    .filter(({ moduleSpecifier }) => moduleSpecifier.getText().includes("pong-ecs"))
    .flatMap(({ importClause }) => (importClause?.phaseModifier ? [] : (importClause?.namedBindings ?? [])))
    .find(ts.isNamedImports);
  const last = names?.elements.at(-1);
  if (last) return { from: last.end, insert: `, ${name}` };
  return names
    ? { from: names.getStart() + 1, insert: ` ${name} ` }
    : { from: 0, insert: `import { ${name} } from "pong-ecs";\n` };
}
