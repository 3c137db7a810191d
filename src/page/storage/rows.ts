import type { IDBPDatabase, IDBPTransaction } from "idb";
import * as v from "valibot";

/** How a game or a saved match lies in IndexedDB, and the one rule for writing it. docs/formats.md describes the layout. */

export const ROW_VERSION = 1;
const TABLE_NAMES = ["games", "matches"] as const;
export type TableName = (typeof TABLE_NAMES)[number];

export interface Row<Value = unknown> {
  readonly id: string;
  readonly version: number;
  readonly changed: number;
  /** Who wrote it. With `changed`, it is the row's revision. */
  readonly writer: string;
  readonly value: Value;
  /** The names of its large texts. They are stored apart, so that a list reads none and a save writes only what is new. */
  readonly parts: readonly string[];
}

/** By name. A null stands for the text that is stored already. */
export type Parts = Readonly<Record<string, string | null>>;

export const WRITE = v.object({
  table: v.picklist(TABLE_NAMES),
  id: v.string(),
  version: v.literal(ROW_VERSION),
  changed: v.number(),
  writer: v.string(),
  /** The revisions that its writer has seen, and so may replace. */
  bases: v.array(v.string()),
  origin: v.optional(v.object({ digest: v.number(), recordKey: v.optional(v.string()) })),
  /** With none, the row is deleted. */
  value: v.optional(v.unknown()),
  parts: v.record(v.string(), v.nullable(v.string())),
});
export type Write = v.InferOutput<typeof WRITE>;

/** For a row that comes from an earlier release's keys: a digest of what they held, and what its records were under. */
export type Origin = NonNullable<Write["origin"]>;
/** All such rows have one writer, so an old tab's next write replaces its last, unless someone has changed that here. */
export const OLD_WRITER = "old";

export function createTables(connection: IDBPDatabase): void {
  for (const name of TABLE_NAMES) {
    const table = connection.createObjectStore(name, { keyPath: "id" });
    table.createIndex("recent", ["value.group", "changed"]);
    if (name === "games") table.createIndex("digest", "value.digest");
  }
  connection.createObjectStore("parts");
  connection.createObjectStore("migrated");
}

export function revisionOf({ writer, changed }: Pick<Row, "writer" | "changed">): string {
  return `${writer} ${changed}`;
}

export function newId(): string {
  return Math.random().toString(36).slice(2, 12);
}

/**
 * Never replaces a revision that its writer has not seen: such a write goes to an id of its own, and such a deletion is
 * dropped. Doing it twice is the same as once. `whole` has the texts that the write leaves out, if they are known.
 */
export async function applyWrite(
  transaction: IDBPTransaction<unknown, string[], "readwrite">,
  write: Write,
  whole: Parts,
): Promise<Row | undefined> {
  const { table, version, changed, writer, bases, origin, value, parts } = write;
  const [rows, texts] = [transaction.objectStore(table), transaction.objectStore("parts")];

  async function work(id: string): Promise<Row | undefined> {
    const stored: Row | undefined = await rows.get(id);
    if (stored && stored.writer !== writer && !bases.includes(revisionOf(stored)))
      return value === undefined ? undefined : work(`${id}-${writer}`);
    if (stored?.writer === writer && stored.changed > changed) return stored;
    const written = Object.entries(stored && id === write.id ? parts : whole).filter(([, text]) => text !== null);
    // The last seconds of a match that has since been finished, or played on, in another tab.
    if (!stored && written.length < Object.keys(parts).length) return undefined;
    const row = { id, version, changed, writer, value, parts: Object.keys(parts) };
    for (const name of stored?.parts ?? []) if (!(name in parts)) await texts.delete([id, name]);
    for (const [name, text] of written) await texts.put(text, [id, name]);
    await (value === undefined ? rows.delete(id) : rows.put(row));
    return value === undefined ? undefined : row;
  }

  if (origin) {
    // In the row's own transaction, so that nothing is copied twice, whenever the page is closed or a read fails.
    const [migrated, key] = [transaction.objectStore("migrated"), `${table} ${write.id}`];
    if ((await migrated.get(key))?.digest !== origin.digest)
      await migrated.put({ ...origin, key, changed: Date.now() }, key);
    else if (writer === OLD_WRITER) return undefined;
  }
  return work(write.id);
}
