import * as v from "valibot";
import { CLASSIC } from "../../catalog/games";
import { hashText } from "../../ecs/hash";
import { GAME } from "../../match/formats/game-schema";
import { OLD_COURT } from "../../match/formats/legacy/courts";
import { hasCode } from "../../match/formats/replay";
import { isMade, isSameGame } from "../../match/setup/game";
import { Entry } from "./entry";
import { type Contents, GAMES, newContents, storedGameOf } from "./game-document";
import { PREFIX, storedTexts } from "./prefix";
import { recordKey } from "./records";
import { OLD_WRITER, type Origin, type Parts, type TableName } from "./rows";
import { MATCHES, partOf, SEGMENT, type Summary } from "./saved-matches";
import { OLD_NAMES, type Stores } from "./stores";

/**
 * Copies into the database what earlier releases kept in local storage. The old keys stay for a while, since a tab of
 * such a release may still be using them, and whatever it changes is copied again. Each step can be done twice.
 */

const KEEP_OLD_KEYS_MS = 30 * 24 * 3600 * 1000;
/** Past half of what a browser allows, the old keys go sooner, or settings and records would have no room. */
const MAX_OLD_CHARACTERS = 2_500_000;

const upTo = (newest: number): v.GenericSchema<number> => v.pipe(v.number(), v.minValue(1), v.maxValue(newest));
const STORED_GAME = v.intersect([
  v.union([v.object({ game: GAME }), OLD_COURT]),
  v.object({ version: upTo(3), changed: v.number() }),
]);
const DRAFT = v.object({ version: upTo(1), text: v.string(), changed: v.number() });
const START = v.object({
  id: v.optional(v.string()),
  mode: v.string(),
  seed: v.number(),
  score: v.array(v.number()),
  replay: v.string(),
  stamp: v.optional(v.number()),
});
const OLD_SEGMENT = v.object({ ...SEGMENT.entries, stamp: v.number(), score: v.array(v.number()) });
const OLD_MATCH = v.object({ ...START.entries, segments: v.array(OLD_SEGMENT) });
const EARLIER = v.object({ version: upTo(1), matches: v.array(OLD_MATCH) });

interface OldItem {
  readonly table: TableName;
  readonly id: string;
  readonly changed: number;
  /** Tells whether an old tab has changed it since it was copied. */
  readonly digest: number;
  readonly needsReader?: boolean;
  /** It is made only if it is to be copied, since that parses its code. */
  contents(): { value: unknown; parts?: Parts; recordKey?: string };
}

/** What the database notes of each item that it has copied. */
interface Copied extends Origin {
  readonly key: string;
  readonly changed: number;
}

/** `openReader` lets the titles in games' code be read. */
export async function migrate(stores: Stores, openReader: () => Promise<unknown>, mayTidy: boolean): Promise<void> {
  const { database, records } = stores;
  const { connection } = database;
  takeBackValues(stores);
  const texts = storedTexts(OLD_NAMES);
  const understood = new Map<string, string>();
  const read: Reader = (names, schema) =>
    texts.flatMap(([name, text]) => {
      if (!names.test(name.replace(/\.unreadable\.\d+$/, ""))) return [];
      const { success, output } = v.safeParse(v.pipe(v.string(), v.parseJson(), schema), text);
      if (success) understood.set(name, text);
      return success ? [{ name, digest: hashText(text), value: output }] : [];
    });
  const items = [...gamesIn(read), ...draftsIn(read), ...matchesIn(read)];

  const notes: Copied[] = await connection
    .transact(["migrated"], "readonly", (each) => each.objectStore("migrated").getAll())
    .catch(() => []);
  const copied = new Map(notes.map((each) => [each.key, each]));
  const news = items.filter(({ table, id, digest }) => copied.get(`${table} ${id}`)?.digest !== digest);
  if (news.some(({ needsReader }) => needsReader)) await openReader();
  for (const { table, id, changed, digest, contents } of news) {
    const { value, parts = {}, recordKey } = contents();
    const origin = { digest, recordKey };
    copied.set(`${table} ${id}`, { ...origin, key: `${table} ${id}`, changed: Date.now() });
    if (database.isWaiting({ name: table }, id)) continue;
    database.add(
      Object.assign(new Entry(table, id), { value, parts, changed, origin, writer: OLD_WRITER, isBorrowed: true }),
    );
  }
  // Games with one title shared their records, and an old tab may have added to those since.
  for (const { key, recordKey } of copied.values()) if (recordKey) records.copy(recordKey, key);
  await database.flush();
  if (mayTidy && items.length > 0 && news.length === 0) tidy(understood, [...copied.values()]);
}

function tidy(texts: ReadonlyMap<string, string>, copied: readonly Copied[]): void {
  const characters = [...texts.values()].reduce((sum, text) => sum + text.length, 0);
  const isRecent = copied.some(({ changed }) => Date.now() - changed < KEEP_OLD_KEYS_MS);
  if (isRecent && characters < MAX_OLD_CHARACTERS) return;
  for (const [name, text] of texts)
    if (localStorage.getItem(PREFIX + name) === text) localStorage.removeItem(PREFIX + name);
}

/** An older release sets aside what a newer one has written. */
function takeBackValues({ settings, records, progress }: Stores): void {
  for (const store of [settings, records, progress]) {
    for (const [name, text] of storedTexts(new RegExp(`^${store.stored.name}\\.unreadable\\.\\d+$`))) {
      const value = store.stored.parse(text);
      if (value) store.merge(value as never);
      if (value && !store.stored.isUnsaved) localStorage.removeItem(PREFIX + name);
    }
  }
}

type Reader = <Value>(
  names: RegExp,
  schema: v.GenericSchema<unknown, Value>,
) => { name: string; digest: number; value: Value }[];

function gamesIn(read: Reader): OldItem[] {
  const [kept, received] = [/^court\.\w+$/, /^received\.\w+$/].map((names) => read(names, STORED_GAME));
  const all = [...kept, ...received].sort((one, other) => Number(isAside(one.name)) - Number(isAside(other.name)));
  return all.flatMap((item, at): OldItem[] => {
    const { name, digest, value } = item;
    const isSame = (other: typeof item): boolean => isSameGame(other.value.game, value.game);
    const isKept = kept.includes(item);
    // A game that was sent and then kept was stored twice.
    if ((!isKept && kept.some(isSame)) || (isAside(name) && all.slice(0, at).some(isSame) && !received.some(isSame)))
      return [];
    // The Custom form remembers a court by its id.
    const id = name.replace(/^court\./, "");
    const contents = (): ReturnType<OldItem["contents"]> => {
      const { game } = value;
      const parts = { isKept, isReceived: received.some(isSame), recordKey: `${GAMES.name} ${id}` };
      return {
        value: storedGameOf({ ...newContents(game), ...parts }),
        recordKey: isMade(game) ? recordKey(game) : undefined,
      };
    };
    return [
      { table: GAMES.name, id, changed: value.changed, digest, needsReader: value.game.code.length > 0, contents },
    ];
  });
}

function isAside(name: string): boolean {
  return name.includes(".unreadable.");
}

function draftsIn(read: Reader): OldItem[] {
  return read(/^draft\.\w+$/, DRAFT).map(({ name, digest, value: { text, changed } }) => {
    const draft: Contents = { ...newContents(CLASSIC), files: [{ id: name, text, isEdited: true }] };
    return { table: GAMES.name, id: name, changed, digest, contents: () => ({ value: storedGameOf(draft) }) };
  });
}

function matchesIn(read: Reader): OldItem[] {
  const version = upTo(3);
  const segments = read(/^match\.\d+$/, v.object({ ...OLD_SEGMENT.entries, version })).map(({ value }) => value);
  const starts = read(/^match$/, v.object({ ...START.entries, version }))
    .sort((one, other) => Number(isAside(one.name)) - Number(isAside(other.name)))
    .map(({ value }) => ({ ...value, segments: segments.filter(({ stamp }) => stamp === value.stamp) }));
  const earlier = read(/^earlier-matches$/, EARLIER).flatMap(({ value }) => value.matches);
  // They have no times of their own, and must keep their order.
  const now = Date.now();
  const items = [...starts, ...earlier].map((old, at): OldItem => {
    // Versions 1 and 2 have no id.
    const { id = `${old.seed}-${old.stamp}`, mode, replay } = old;
    const last = old.segments.toSorted((one, other) => one.from - other.from).at(-1);
    const ticks = last ? last.from + last.commands[0] : Number(replay.match(/"ticks":(\d+)/)?.[1] ?? 0);
    const described = { title: mode, score: (last ?? old).score, ticks, hasCode: hasCode(replay) };
    const summary: Summary = { group: "unfinished", match: id, ...described, counted: [] };
    const parts = Object.assign({ replay }, ...old.segments.map(partOf));
    const digest = hashText(`${replay}${ticks}`);
    return { table: MATCHES.name, id, changed: now - at, digest, contents: () => ({ value: summary, parts }) };
  });
  return items.filter(({ id }, at) => items.findIndex((other) => other.id === id) === at);
}
