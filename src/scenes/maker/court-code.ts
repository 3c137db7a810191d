import { builtInMinigame } from "../../catalog/minigames/index";
import { declaredName } from "../../match/texts";
import { BUILT_IN_SCHEMA } from "../../page/ui/court-picture";
import type { AnyPrefab } from "../../sim/components";
import type { Draft } from "./draft";

/** A court's own code in the maker: which of it may run, and how the player's loaded features become part of it. */
export class CourtCode {
  /** The texts that the player has said yes to. */
  private readonly trusted = new Set<string>();

  constructor(
    private readonly draft: () => Draft,
    private readonly loaded: () => readonly string[],
  ) {}

  get running(): string[] {
    return this.draft().court.features.filter((text) => this.trusted.has(text) || this.loaded().includes(text));
  }

  /** The player's loaded texts, but for those whose names the court has already. */
  get addable(): string[] {
    const isNew = (text: string): boolean =>
      this.draft().court.features.every((own) => declaredName(own) !== declaredName(text));
    return this.loaded().filter(isNew);
  }

  trustAll(): void {
    for (const text of this.draft().court.features) this.trusted.add(text);
  }

  trustOnly(texts: readonly string[]): void {
    for (const text of this.running) if (!texts.includes(text)) this.trusted.delete(text);
  }

  /** Each text takes the place of the court's own of that name, or else goes last. */
  add(texts: readonly string[], gesture?: unknown): void {
    const features = [...this.draft().court.features];
    for (const text of texts) {
      const at = features.findIndex((own) => declaredName(own) === declaredName(text));
      features[at < 0 ? features.length : at] = text;
      this.trusted.add(text);
    }
    this.draft().change({ features }, gesture);
  }

  /** The pieces and the minigame that need the code go with it. */
  removeAll(): void {
    const draft = this.draft();
    const isBuiltIn = (piece: AnyPrefab): boolean =>
      Object.entries(piece).every(
        ([name, fields = {}]) =>
          name in BUILT_IN_SCHEMA && Object.keys(fields).every((field) => field in BUILT_IN_SCHEMA[name]),
      );
    draft.selected = -1;
    const minigame = builtInMinigame(draft.court.minigame)?.name;
    draft.change({ features: [], minigame, pieces: draft.court.pieces.filter(isBuiltIn) });
  }
}
