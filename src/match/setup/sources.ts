import { setRecent } from "../../ecs/recent";
import type { Feature, Minigame } from "../../kit/feature";

/** Features that are given as source code. */

export const MAX_SOURCES = 16;
export const NEEDS_SANDBOX = "This has code of its own, which needs the sandbox.";

/** What a source says of itself, as far as that can be read without running it. */
export interface Declaration {
  readonly name?: string;
  readonly minigame?: Partial<Minigame>;
}

export interface Compiler {
  compile(source: string, kit?: number): Feature;
  /** The feature, if this source has been compiled already. */
  compiled(source: string): Feature | undefined;
}

/** Only a page that has fetched the sandbox has a compiler. The server never does. */
let compiler: Compiler | undefined;

export function useCompiler(sandboxed: Compiler): void {
  compiler = sandboxed;
}

export function isSandboxOpen(): boolean {
  return compiler !== undefined;
}

/** Throws a FeatureError if the source is no feature. */
export function featureFrom(source: string): Feature {
  return featureOfKit(source, undefined);
}

/** As an earlier release's kit would run it, if one is given. */
export function featureOfKit(source: string, kit: number | undefined): Feature {
  if (typeof source !== "string") throw new TypeError("Give a feature as the text of its file.");
  if (!compiler) throw new Error(NEEDS_SANDBOX);
  return compiler.compile(source, kit);
}

let reader: ((source: string) => Declaration) | undefined;

export function useReader(read: (source: string) => Declaration): void {
  reader = read;
}

/** What its syntax shows. It is empty until the page has fetched the reader, or the sandbox. */
export function readDeclaration(source: string): Declaration {
  return reader?.(source) ?? {};
}

/** With what it computes too, if it has been run. */
export function declarationIn(source: string): Declaration {
  return compiler?.compiled(source) ?? stored.get(source) ?? readDeclaration(source);
}

/** Parsing a source takes milliseconds, so a stored game comes with what its sources declare. */
const stored = new Map<string, Declaration>();
const MAX_STORED = 1000;

export function rememberDeclaration(source: string, declaration: Declaration | undefined): void {
  if (declaration?.name !== undefined) setRecent(stored, source, declaration, MAX_STORED);
}

export function isDeclarationKnown(source: string): boolean {
  return stored.has(source) || hasRun(source);
}

export function declaredName(source: string): string {
  return declarationIn(source).name ?? "feature";
}

/** Whether the player has already let this source run on this page. */
export function hasRun(source: string): boolean {
  return compiler?.compiled(source) !== undefined;
}

/** An added source replaces the one that declares the same name, or else is appended. */
export function withSources(sources: readonly string[], added: readonly string[]): string[] {
  return [...new Map([...sources, ...added].map((source) => [featureFrom(source).name, source])).values()];
}

/** The features that an assembly runs from their sources. */
export function sourceFeaturesOf({ features }: { readonly features: readonly Feature[] }): Feature[] {
  return features.filter(({ source }) => source !== undefined);
}

export function namesOfSourceFeatures(assembly: { readonly features: readonly Feature[] }): string[] {
  return sourceFeaturesOf(assembly).map(({ name }) => name);
}
