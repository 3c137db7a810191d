import ts from "typescript6";

const KIT = "/pong-ecs/kit/index.d.ts";
const CONSOLE = `/** Writes under the editor. */
declare const console: Record<
  "log" | "info" | "warn" | "error" | "debug" | "trace" | "table" | "dir" | "assert" | "count" | "group" | "groupEnd" | "time" | "timeEnd" | "clear",
  (...values: unknown[]) => void
>;`;

/** Not strict: a mark is for what will go wrong, and not for what a careful programmer would add. */
const OPTIONS: ts.CompilerOptions = {
  strict: false,
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  paths: { "pong-ecs": [KIT] },
  checkJs: true,
  skipLibCheck: true,
  noEmit: true,
  types: [],
};

/** TypeScript's language service over one feature's text and the kit's declarations. */
export class Project {
  readonly service: ts.LanguageService;
  /** A text with no annotations is checked as JavaScript, by that language's looser rules. */
  file = "/feature.js";
  private text = "";
  private version = 0;

  constructor(declarations: Record<string, string>) {
    const files: Record<string, string> = { ...declarations, "/console.d.ts": CONSOLE };
    const read = (path: string): string | undefined => (path === this.file ? this.text : files[path]);
    const host: ts.LanguageServiceHost = {
      getCompilationSettings: () => OPTIONS,
      getScriptFileNames: () => [this.file, KIT, "/console.d.ts"],
      getScriptVersion: (path) => (path === this.file ? String(this.version) : ""),
      getScriptSnapshot: (path) =>
        read(path) === undefined ? undefined : ts.ScriptSnapshot.fromString(read(path) ?? ""),
      getCurrentDirectory: () => "/",
      getDefaultLibFileName: () => "/lib.esnext.d.ts",
      fileExists: (path) => read(path) !== undefined,
      readFile: read,
    };
    this.service = ts.createLanguageService(host);
  }

  get source(): ts.SourceFile {
    return this.program.getSourceFile(this.file) as ts.SourceFile;
  }

  get checker(): ts.TypeChecker {
    return this.program.getTypeChecker();
  }

  /** All that can be imported from "pong-ecs". */
  get kit(): ts.Symbol[] {
    const module = this.checker.getSymbolAtLocation(this.program.getSourceFile(KIT) as ts.SourceFile);
    return this.checker.getExportsOfModule(module as ts.Symbol);
  }

  open(text: string): void {
    if (text === this.text) return;
    const nodes = nodesIn(ts.createSourceFile("/feature.ts", text, ts.ScriptTarget.Latest, true));
    this.file = nodes.some(isOnlyTypeScript) ? "/feature.ts" : "/feature.js";
    this.text = text;
    this.version++;
  }

  private get program(): ts.Program {
    return this.service.getProgram() as ts.Program;
  }
}

function isOnlyTypeScript(node: ts.Node): boolean {
  const {
    AbstractKeyword,
    DeclareKeyword,
    PrivateKeyword,
    ProtectedKeyword,
    PublicKeyword,
    ReadonlyKeyword,
    QuestionToken,
  } = ts.SyntaxKind;
  if (ts.isTypeNode(node)) return !ts.isExpressionWithTypeArguments(node);
  if (node.kind === QuestionToken) return !ts.isConditionalExpression(node.parent);
  return (
    [AbstractKeyword, DeclareKeyword, PrivateKeyword, ProtectedKeyword, PublicKeyword, ReadonlyKeyword].includes(
      node.kind,
    ) ||
    [ts.isInterfaceDeclaration, ts.isEnumDeclaration, ts.isNonNullExpression, ts.isTypeOnlyImportDeclaration].some(
      (is) => is(node),
    )
  );
}

/** Parents come before their children. */
export function nodesIn(root: ts.Node): ts.Node[] {
  const nodes: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    nodes.push(node);
    node.forEachChild(visit);
  };
  visit(root);
  return nodes;
}

/** The innermost node that holds this position. */
export function nodeAt(source: ts.SourceFile, at: number): ts.Node {
  return nodesIn(source).findLast((node) => node.getStart() <= at && at < node.end) ?? source;
}

/** Not narrowed by a comparison, nor lost to an error. */
export function declaredTypeOf(checker: ts.TypeChecker, node: ts.Node): ts.Type {
  const symbol = checker.getSymbolAtLocation(node);
  return symbol ? checker.getTypeOfSymbol(symbol) : checker.getTypeAtLocation(node);
}
