/** What passes between the editor and its language service. A position is an offset in the text. */

export interface Range {
  readonly from: number;
  readonly to: number;
}

export interface Mark extends Range {
  readonly severity: "error" | "warning";
  readonly message: string;
}

export interface Explanation {
  readonly signature: string;
  readonly about: string;
  /** The parameter that is being typed, as a part of the signature. */
  readonly active?: Range;
}

export interface Suggestion {
  readonly label: string;
  readonly kind: string;
  /** From -99 to 99. A higher one comes first. */
  readonly boost: number;
  /** The edit that imports it. */
  readonly imports?: { readonly from: number; readonly insert: string };
}

/** What the types can't know. */
export interface GameNames {
  readonly events: readonly string[];
  /** In the order in which they run. */
  readonly systems: readonly string[];
}

export interface Questions {
  marks(text: string, game: GameNames): Mark[];
  explain(text: string, at: number): (Explanation & Range) | undefined;
  signature(text: string, at: number): Explanation | undefined;
  suggest(text: string, at: number, game: GameNames): Suggestion[];
  describe(text: string, at: number, label: string): Explanation | undefined;
}

export interface Request {
  readonly id: number;
  readonly question: keyof Questions;
  readonly args: unknown[];
}
