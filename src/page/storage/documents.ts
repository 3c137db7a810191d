import type { Game } from "../../catalog/games";
import { isSameGame } from "../../match/setup/game";
import { rememberDeclaration } from "../../match/setup/sources";
import type { Database, Listing } from "./database";
import type { Entry } from "./entry";
import { digestOf, GAMES, GameDocument, type Group, newContents, type StoredGame } from "./game-document";

/** The player's games and drafts. Each has one document in a tab, whichever screen or tool asks for it. */
export class Documents {
  /** Those that may be in use. A document's id changes when it becomes a copy, so this is no map. */
  private readonly open = new Set<WeakRef<GameDocument>>();

  constructor(private readonly database: Database) {}

  /** It is not stored until someone changes or keeps it. */
  create(game: Game): GameDocument {
    return this.remember(new GameDocument(this.database, newContents(game)));
  }

  async get(id: string): Promise<GameDocument | undefined> {
    const entry = await this.database.get(GAMES, id).catch(() => undefined);
    return entry && this.documentsOf([entry])[0];
  }

  async list(group: Group, count: number): Promise<Listing<GameDocument>> {
    const { items, ...rest } = await this.database.list(GAMES, group, count);
    return { items: this.documentsOf(items).filter(({ isStored }) => isStored), ...rest };
  }

  /** The game on the shelf that is exactly this one, so that what arrives twice is stored once. */
  async find(game: Game): Promise<GameDocument | undefined> {
    const candidates = this.documentsOf(await this.database.withDigest(GAMES, digestOf(game)));
    return candidates.find((doc) => (doc.isKept || doc.isReceived) && isSameGame(doc.game, game));
  }

  /** For a game that has come by a link, a file or an invitation. */
  async receive(game: Game): Promise<GameDocument> {
    const doc = (await this.find(game)) ?? this.create(game);
    if (!doc.isStored) doc.markAsReceived();
    return doc;
  }

  /** Brings the open documents up to date with what other tabs have stored. */
  async refresh(): Promise<void> {
    const follow = async (doc: GameDocument): Promise<void> => {
      const { entry: own, id } = doc;
      const { changed } = own;
      const entry = await this.database.get(GAMES, id);
      const isUnchanged = doc.entry === own && own.changed === changed;
      if (isUnchanged) doc.follow(entry);
    };
    await Promise.allSettled(
      this.inUse()
        .filter(({ isStored }) => isStored)
        .map(follow),
    );
  }

  private documentsOf(entries: readonly Entry<StoredGame>[]): GameDocument[] {
    const byId = new Map(this.inUse().map((doc) => [doc.id, doc]));
    return entries.flatMap((entry) => {
      const { game, declarations = [] } = entry.value ?? {};
      for (const [at, source] of game?.code.entries() ?? []) rememberDeclaration(source, declarations[at]);
      const open = byId.get(entry.id);
      open?.follow(entry);
      if (open || !entry.value) return open ?? [];
      return this.remember(new GameDocument(this.database, entry.value, entry));
    });
  }

  private remember(doc: GameDocument): GameDocument {
    this.open.add(new WeakRef(doc));
    return doc;
  }

  private inUse(): GameDocument[] {
    for (const each of this.open) if (!each.deref()) this.open.delete(each);
    return [...this.open].flatMap((each) => each.deref() ?? []);
  }
}
