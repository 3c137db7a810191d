import { type GenericSchema, safeParse } from "valibot";
import { mapValues } from "../../ecs/world";
import { Signal } from "../signal";
import { Connection, type Transaction } from "./connection";
import { Entry } from "./entry";
import { addToJournal, readJournal, removeFromJournal } from "./journal";
import { applyWrite, newId, OLD_WRITER, type Parts, ROW_VERSION, type Row, revisionOf, type TableName } from "./rows";

const RETRY_MS = 3000;
export const UNREADABLE = "Storage can't be read just now. Try again, or reload the page.";

/** A list holds the rows of one group. */
interface Grouped {
  readonly group: string;
}

export interface Table<Value extends Grouped> {
  readonly name: TableName;
  readonly schema: GenericSchema<unknown, Value>;
}

/** The first few of a list, and how many it has in all. */
export interface Listing<Item> {
  readonly items: readonly Item[];
  readonly total: number;
  /** False if the database could not be read, so that it has only this visit's work. */
  readonly isWhole: boolean;
}

/** All that grows. A write counts at once for this tab's reads, and is tried until the browser takes it. */
export class Database {
  /** Sent after rows have changed, here or in another tab. */
  readonly changed = new Signal();
  /** Sent when this tab's rows have reached the disk, for other tabs to be told. */
  readonly committed = new Signal();
  /** Sent for an entry that has got an id of its own. */
  readonly forked = new Signal<Entry>();
  readonly connection = new Connection();
  private readonly pending = new Set<Entry>();
  private flushing: Promise<void> | undefined;
  private retry: ReturnType<typeof setTimeout> | undefined;
  private isHidden = false;
  private hasNews = false;

  /** What the browser has refused so far. */
  get unsaved(): Entry[] {
    return [...this.pending].filter((entry) => entry.hasFailed && entry.value && !entry.isSafeElsewhere);
  }

  isPending(entry: Entry): boolean {
    return this.pending.has(entry);
  }

  /** With no value, deletes the row. */
  save<Value>(entry: Entry<Value>, value: Value | undefined, parts: Parts = {}): void {
    const changed = Math.max(Date.now(), entry.changed + 1);
    const borrowed = entry.isBorrowed && entry.toWrite();
    Object.assign(entry, { value, parts, changed, isBorrowed: false });
    if (borrowed) {
      // Its writer may still be at work in another tab, so from here on it has one of its own.
      Object.assign(entry, { writer: newId(), bases: [...entry.bases, revisionOf(borrowed)] });
      addToJournal(entry.toWrite());
      removeFromJournal(borrowed);
    }
    this.add(entry);
  }

  /** Saves an entry as it stands, with its own time. */
  add(entry: Entry): void {
    this.pending.add(entry);
    if (this.isHidden && !entry.isSafeElsewhere) addToJournal(entry.toWrite());
    this.hasNews = true;
    this.flush();
  }

  /** Resolves once each waiting write has been tried. */
  flush(): Promise<void> {
    this.flushing ??= Promise.resolve().then(() => this.writeAll());
    return this.flushing;
  }

  /** A hidden page may be closed with no further word. */
  setHidden(isHidden: boolean): void {
    this.isHidden = isHidden;
    if (isHidden) for (const entry of this.pending) if (!entry.isSafeElsewhere) addToJournal(entry.toWrite());
  }

  /** Takes on the writes that closing pages have left. */
  recover(): void {
    for (const write of readJournal()) {
      if (![...this.pending].some(({ writer }) => writer === write.writer))
        this.add(Object.assign(new Entry(write.table), write, { isBorrowed: true }));
    }
  }

  /** With its parts. Throws if that takes the database, and it can't be read. */
  async get<Value extends Grouped>(table: Table<Value>, id: string): Promise<Entry<Value> | undefined> {
    const found = await this.read([table.name, "parts"], async (transaction) => {
      const row: Row | undefined = await transaction.objectStore(table.name).get(id);
      const names = row?.parts ?? [];
      const texts = await Promise.all(names.map((name) => transaction.objectStore("parts").get([id, name])));
      return { row, parts: Object.fromEntries(names.map((name, at) => [name, texts[at]])) };
    });
    const [entry] = this.entriesOf(table, found?.row ? [found.row] : [], (each) => each.id === id);
    if (!found && (!entry || Object.values(entry.parts).includes(null))) throw new Error(UNREADABLE);
    if (!entry) return undefined;
    if (!this.pending.has(entry)) entry.parts = entry.storedParts = found?.parts ?? {};
    else entry.parts = mapValues(entry.parts, (text, name) => text ?? found?.parts[name] ?? null);
    return entry;
  }

  /** The one that was changed last comes first. Only these are read, and without their parts. */
  async list<Value extends Grouped>(
    table: Table<Value>,
    group: Value["group"],
    count: number,
  ): Promise<Listing<Entry<Value>>> {
    const found = await this.read([table.name], async (transaction) => {
      const store = transaction.objectStore(table.name);
      const ids = await store.index("recent").getAllKeys(IDBKeyRange.bound([group], [group, []]));
      const newest = ids.reverse().slice(0, count + this.pending.size);
      return { ids, rows: await Promise.all(newest.map((id) => store.get(id))) };
    });
    const { ids = [], rows = [] } = found ?? {};
    const entries = this.entriesOf(table, rows, ({ value }) => value?.group === group);
    const unread = ids.slice(rows.length).filter((id) => !this.isWaiting(table, id));
    return { items: entries.slice(0, count), total: entries.length + unread.length, isWhole: found !== undefined };
  }

  async withDigest<Value extends Grouped & { digest: number }>(
    table: Table<Value>,
    digest: number,
  ): Promise<Entry<Value>[]> {
    const rows = await this.read([table.name], (transaction) =>
      transaction.objectStore(table.name).index("digest").getAll(digest),
    );
    return this.entriesOf(table, rows ?? [], ({ value }) => value?.digest === digest);
  }

  private read<Result>(
    stores: string[],
    work: (transaction: Transaction<"readonly">) => Promise<Result>,
  ): Promise<Result | undefined> {
    return this.connection.transact(stores, "readonly", work).catch(() => undefined);
  }

  /** Whether a write to this row, or its deletion, has yet to reach the disk. */
  isWaiting({ name }: { name: TableName }, id: unknown): boolean {
    return [...this.pending].some((entry) => entry.table === name && entry.id === id);
  }

  /** These rows, under the writes that are still waiting. A row of a newer version, or a damaged one, is left alone. */
  private entriesOf<Value extends Grouped>(
    table: Table<Value>,
    rows: readonly Row[],
    isWanted: (entry: Entry<Value>) => boolean,
  ): Entry<Value>[] {
    const waiting = [...this.pending].filter((entry) => entry.table === table.name && entry.value) as Entry<Value>[];
    const stored = rows.flatMap((row) => {
      const { success, output: value } = safeParse(table.schema, row.value);
      if (!success || row.version !== ROW_VERSION || this.isWaiting(table, row.id)) return [];
      return Object.assign(new Entry<Value>(table.name, row.id), {
        value,
        changed: row.changed,
        bases: [revisionOf(row)],
      });
    });
    return [...waiting.filter(isWanted), ...stored].sort((one, other) => other.changed - one.changed);
  }

  private async writeAll(): Promise<void> {
    clearTimeout(this.retry);
    const refused = new Set<Entry>();
    const next = (): Entry | undefined => [...this.pending].find((entry) => !refused.has(entry));
    let hasCommitted = false;
    for (let entry = next(); entry; entry = next()) {
      try {
        await this.write(entry);
        hasCommitted = true;
      } catch (error) {
        // A smaller row may still fit. Any other failure is the whole database's.
        for (const each of (error as Error)?.name === "QuotaExceededError" ? [entry] : this.pending) {
          each.hasFailed = true;
          refused.add(each);
        }
      }
    }
    this.flushing = undefined;
    if (refused.size > 0) this.retry = setTimeout(() => this.flush(), RETRY_MS);
    if (hasCommitted) this.committed.send();
    if (!this.hasNews) return;
    this.hasNews = false;
    this.changed.send();
  }

  private async write(entry: Entry): Promise<void> {
    const [write, whole] = [entry.toWrite(), entry.parts];
    const row = await this.connection.transact([write.table, "parts", "migrated"], "readwrite", (transaction) =>
      applyWrite(transaction, write, whole),
    );
    for (const each of [write, entry]) removeFromJournal(each);
    // A new name for each write, since another tab may have taken this one's from the journal.
    Object.assign(entry, { writer: newId(), bases: row ? [revisionOf(row)] : [], storedParts: whole });
    Object.assign(entry, { origin: undefined, hasFailed: false, isBorrowed: false });
    if (row && row.id !== entry.id) {
      entry.id = row.id;
      if (write.writer !== OLD_WRITER) this.forked.send(entry);
    }
    if (entry.changed === write.changed) this.pending.delete(entry);
    else if (this.isHidden) addToJournal(entry.toWrite());
  }
}
