import { dequal } from "dequal/lite";
import * as v from "valibot";
import type { Game } from "../../catalog/games";
import { hashText } from "../../ecs/hash";
import { GAME } from "../../match/formats/game-schema";
import { declaredMinigame, isSameGame, titleOf } from "../../match/setup/game";
import { type Declaration, declarationIn, declaredName } from "../../match/setup/sources";
import { Signal } from "../signal";
import type { Database, Table } from "./database";
import { Entry } from "./entry";
import { newId } from "./rows";

/** A text that the editor holds. It is part of the game for as long as the game's code has what it last `ran` as. */
export interface SourceFile {
  readonly id: string;
  readonly text: string;
  readonly ran?: string;
  /** Whether anyone has typed in it here. If not, it is a copy of a file that exists elsewhere. */
  readonly isEdited?: boolean;
}

export const GROUPS = ["kept", "received", "draft"] as const;
export type Group = (typeof GROUPS)[number];

export interface Contents {
  /** As it last ran. */
  readonly game: Game;
  /** The one that was changed last comes first. */
  readonly files: readonly SourceFile[];
  readonly isKept: boolean;
  readonly isReceived: boolean;
  /** What its best score and its rating are stored under. */
  readonly recordKey: string;
}

/** With what follows from the contents, so that a list or a search parses no code. */
export interface StoredGame extends Contents {
  readonly group: Group;
  readonly title: string;
  readonly isMinigame: boolean;
  /** Of each source in the game's code. */
  readonly declarations: readonly Declaration[];
  readonly digest: number;
}

export const CONTENTS = v.object({
  game: GAME,
  files: v.array(
    v.object({ id: v.string(), text: v.string(), ran: v.optional(v.string()), isEdited: v.optional(v.boolean()) }),
  ),
  isKept: v.boolean(),
  isReceived: v.boolean(),
  recordKey: v.string(),
});

export const GAMES: Table<StoredGame> = {
  name: "games",
  schema: v.object({
    ...CONTENTS.entries,
    group: v.picklist(GROUPS),
    title: v.string(),
    isMinigame: v.boolean(),
    declarations: v.array(v.looseObject({ name: v.optional(v.string()) })),
    digest: v.number(),
  }),
};

/** Equal games have the same one. */
export function digestOf({ title, pieces, code }: Game): number {
  return hashText([title, pieces.length, ...code].join());
}

export function storedGameOf({ game, files, isKept, isReceived, recordKey }: Contents): StoredGame {
  const group = isKept ? "kept" : isReceived ? "received" : "draft";
  const derived = { title: titleOf(game), isMinigame: declaredMinigame(game) !== undefined, digest: digestOf(game) };
  const declarations = game.code.map(declarationIn).map(({ name, minigame }) => ({ name, minigame }));
  return { game, files, isKept, isReceived, recordKey, group, ...derived, declarations };
}

function textsOf({ files }: Contents): string[] {
  return files.map(({ text }) => text);
}

export function newContents(game: Game): Contents {
  return { game, files: [], isKept: false, isReceived: false, recordKey: `game ${newId()}` };
}

/**
 * A game, its id, and any text that has not been run. The editor and the maker change it, and all else reads it. It is
 * stored from the first thing that a person would miss: typed text, a Keep, or its arrival from someone else.
 */
export class GameDocument {
  readonly changed = new Signal();

  constructor(
    private readonly database: Database,
    private contents: Contents,
    public entry = new Entry<StoredGame>(GAMES.name),
  ) {}

  get id(): string {
    return this.entry.id;
  }

  get game(): Game {
    return this.contents.game;
  }

  get files(): readonly SourceFile[] {
    return this.contents.files;
  }

  get isKept(): boolean {
    return this.contents.isKept;
  }

  get isReceived(): boolean {
    return this.contents.isReceived;
  }

  get recordKey(): string {
    return this.contents.recordKey;
  }

  get isStored(): boolean {
    return this.entry.value !== undefined;
  }

  get title(): string {
    return this.entry.value?.title ?? titleOf(this.game);
  }

  /** Whether it is only features, with no game of their own. Those run in whatever is being played. */
  get isPortable(): boolean {
    const { title, pieces } = this.game;
    return !this.isKept && !this.isReceived && title === undefined && !pieces.length && !declaredMinigame(this.game);
  }

  /** A game that someone sent is copied first. A source that leaves the game stays as a file. */
  change(game: Game, files = this.files): void {
    if (files === this.files && isSameGame(game, this.game)) return;
    const names = game.code.map(declaredName);
    const leaving = this.game.code
      .filter((source) => !names.includes(declaredName(source)) && !files.some(({ ran }) => ran === source))
      .map((source) => ({ id: newId(), text: source, ran: source, isEdited: true }));
    if (this.isReceived) this.branch();
    this.set({ game, files: [...files, ...leaving] });
  }

  /** A game that is kept already, or was sent, stays as it is: a different one is kept as a copy. */
  keep(game = this.game): void {
    const { issues } = v.safeParse(GAME, game);
    if (issues) throw new RangeError(`This game can't be kept: ${issues[0].message}.`);
    if (this.isKept && !isSameGame(game, this.game)) {
      const files = this.files.filter(({ ran = "" }) => game.code.includes(ran));
      this.branch();
      this.set({ game, files });
    }
    this.change(game);
    if (!this.isKept) this.set({ isKept: true });
  }

  markAsReceived(): void {
    this.set({ isReceived: true });
  }

  /** Goes on as a copy, which is kept unless this is a draft. The changes that have not been run go with it. */
  copy(): void {
    const { files } = this;
    const isKept = this.isKept || this.isReceived;
    const asLastRun = files.map((file) => ({ ...file, text: file.ran ?? file.text }));
    if (!dequal(asLastRun, files)) this.set({ files: asLastRun });
    this.branch();
    this.set({ isKept, files });
  }

  /** Returns a way to undo that. Whatever has it open still does. */
  remove(): () => void {
    const { contents, entry } = this;
    const { value } = entry;
    this.database.save(entry, undefined);
    this.contents = { ...contents, isKept: false, isReceived: false };
    this.changed.send();
    return (): void => {
      // If it has been changed and stored again since, the version that was deleted comes back beside it.
      if (!this.isStored) this.set(contents);
      else if (!isSameGame(contents.game, this.game) || !dequal(textsOf(contents), textsOf(this.contents)))
        this.database.save(new Entry(GAMES.name), value);
    };
  }

  /** Takes on what another tab has stored, or with no entry its deletion. */
  follow(entry: Entry<StoredGame> | undefined): void {
    if (this.database.isPending(this.entry)) return;
    const isNoNewer = entry && (entry.bases[0] === this.entry.bases[0] || entry.changed < this.entry.changed);
    if (this.isStored ? isNoNewer : !entry) return;
    this.entry = entry ?? new Entry(GAMES.name, this.id);
    this.contents = entry?.value ?? { ...this.contents, isKept: false, isReceived: false };
    this.changed.send();
  }

  private branch(): void {
    this.entry = new Entry(GAMES.name);
    this.contents = { ...newContents(this.game), files: this.files };
  }

  private set(changes: Partial<Contents>): void {
    this.contents = { ...this.contents, ...changes };
    if (this.isStored || this.isKept || this.isReceived || this.files.length > 0)
      this.database.save(this.entry, storedGameOf(this.contents));
    this.changed.send();
  }
}
