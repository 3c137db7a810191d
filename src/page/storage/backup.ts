import * as v from "valibot";
import { checkShape, parseFile } from "../../match/formats/json-file";
import { REPLAY_FORMAT, REPLAY_VERSION } from "../../match/formats/replay-schema";
import { isSameGame } from "../../match/setup/game";
import { type Listing, UNREADABLE } from "./database";
import { Entry } from "./entry";
import { CONTENTS, type Contents, digestOf, GAMES, GROUPS, type StoredGame, storedGameOf } from "./game-document";
import { IS_WEBSITE } from "./prefix";
import { PROGRESS } from "./progress";
import { RECORDS } from "./records";
import { newId } from "./rows";
import { MATCHES, SUMMARY, unpack } from "./saved-matches";
import { SETTINGS } from "./settings";
import type { Stores } from "./stores";

/** All that a player has stored, as one file. docs/formats.md describes it. */

const BACKUP_FORMAT = "pong-ecs-backup";
const BACKUP_VERSION = 1;
/** A browser can hold twice this as one string. */
export const MAX_BACKUP_BYTES = 256 * 2 ** 20;

const ROW = { id: v.pipe(v.string(), v.nonEmpty()), changed: v.pipe(v.number(), v.minValue(0), v.maxValue(8e15)) };
const MATCH = v.object({
  ...ROW,
  ...SUMMARY.entries,
  parts: v.pipe(v.record(v.string(), v.string()), v.check(isSound, "its replay or one of its segments can't be read")),
});
const BACKUP = v.object({
  site: v.optional(v.string()),
  settings: SETTINGS,
  records: RECORDS,
  tour: PROGRESS,
  games: v.array(v.object({ ...ROW, ...CONTENTS.entries })),
  matches: v.array(MATCH),
});
export type Backup = v.InferOutput<typeof BACKUP>;

/** How many of each were new. */
export interface Added {
  readonly games: number;
  readonly matches: number;
}

/** It is whole unless the database could not be read. */
export async function backupOf(stores: Stores): Promise<{ backup: Backup; isWhole: boolean }> {
  const { database, settings, records, progress } = stores;
  settings.reload();
  const [stored, saved] = await Promise.all([allGames(stores), stores.saved.list(Infinity)]);
  const games = stored.items.flatMap(({ id, changed, value }) =>
    value ? { id, changed, ...v.parse(CONTENTS, value) } : [],
  );
  const matches: Backup["matches"] = [];
  let isWhole = stored.isWhole && saved.isWhole;
  for (const { id } of saved.items) {
    const entry = await database.get(MATCHES, id).catch(() => {
      isWhole = false;
    });
    const { success, output } = v.safeParse(
      MATCH,
      entry && { id, changed: entry.changed, ...entry.value, parts: entry.parts },
    );
    // One that is damaged can't be played, and would spoil the file.
    if (success) matches.push(output);
  }
  const values = { settings: settings.current, records: records.read(), tour: progress.read() };
  return { backup: { site: siteName(), ...values, games, matches }, isWhole };
}

export function exportBackup(backup: Backup): Blob {
  const file = new Blob([JSON.stringify({ format: BACKUP_FORMAT, version: BACKUP_VERSION, ...backup })]);
  if (file.size > MAX_BACKUP_BYTES)
    throw new RangeError(
      `A backup is at most ${MAX_BACKUP_BYTES / 2 ** 20} MB. Give up some unfinished matches first.`,
    );
  return file;
}

export function checkBackupSize(bytes: number): void {
  if (bytes > MAX_BACKUP_BYTES)
    throw new RangeError(`This file is too large: a backup is at most ${MAX_BACKUP_BYTES / 2 ** 20} MB.`);
}

/** Checks all of it, so that a file which is refused has changed nothing. */
export function parseBackup(text: string): Backup {
  const backup = checkShape("backup", BACKUP, parseFile(text, "backup", BACKUP_FORMAT, BACKUP_VERSION));
  if (backup.site !== siteName())
    throw new Error(
      `This backup is from ${backup.site ? `the site of ${backup.site}` : "Pong itself"}. Open it there.`,
    );
  return backup;
}

/** Adds what is not here yet. Where a game differs from the one with its id, both stay. */
export async function restoreBackup(stores: Stores, backup: Backup): Promise<Added> {
  const { database, settings, records, progress } = stores;
  const [{ items: here, isWhole }, { items: saved }] = await Promise.all([
    allGames(stores),
    stores.saved.list(Infinity),
  ]);
  // All of it would seem new, and be stored twice.
  if (!isWhole) throw new Error(`Nothing has been added. ${UNREADABLE}`);
  const freeId = (table: typeof GAMES | typeof MATCHES, id: string, taken: readonly { id: string }[]): string =>
    taken.some((other) => other.id === id) || database.isWaiting(table, id) ? newId() : id;
  /** Each game's id here, by its id in the file. */
  const ids = new Map<string, string>();
  let games = 0;
  records.merge(backup.records);
  for (const { id, changed, ...contents } of backup.games) {
    const digest = digestOf(contents.game);
    const equals = here.filter(({ value }) => value?.digest === digest && holds(value, contents));
    const same = equals.find((each) => each.id === id) ?? equals[0];
    const entry = same ?? new Entry(GAMES.name, freeId(GAMES, id, here));
    ids.set(id, entry.id);
    if (same?.value) {
      records.copy(contents.recordKey, same.value.recordKey);
      if (contents.isKept && !same.value.isKept) (await stores.documents.get(same.id))?.keep();
    } else {
      const isKeyTaken = here.some(({ value }) => value?.recordKey === contents.recordKey);
      const recordKey = isKeyTaken ? `game ${newId()}` : contents.recordKey;
      records.copy(contents.recordKey, recordKey);
      database.add(Object.assign(entry, { changed, value: storedGameOf({ ...contents, recordKey }) }));
      games++;
    }
  }

  const matches = backup.matches.filter(
    (one) => !saved.some(({ match, ticks }) => match === one.match && ticks >= one.ticks),
  );
  for (const { id, changed, parts, ...summary } of matches) {
    const entry = new Entry(MATCHES.name, freeId(MATCHES, id, saved));
    database.add(Object.assign(entry, { changed, parts, value: { ...summary, game: ids.get(summary.game ?? "") } }));
  }
  settings.merge(backup.settings);
  progress.merge(backup.tour);
  await database.flush();
  return { games, matches: matches.length };
}

async function allGames({ database }: Stores): Promise<Omit<Listing<Entry<StoredGame>>, "total">> {
  const lists = await Promise.all(GROUPS.map((group) => database.list(GAMES, group, Infinity)));
  return { items: lists.flatMap(({ items }) => items), isWhole: lists.every(({ isWhole }) => isWhole) };
}

/** Whether one has the other's game, and all of its texts. A draft is no stand-in for a game that was sent. */
function holds(one: Contents, other: Contents): boolean {
  const hasText = ({ text }: { text: string }): boolean =>
    one.game.code.includes(text) || one.files.some((file) => file.text === text);
  const isOnShelf = one.isKept || one.isReceived;
  return isSameGame(one.game, other.game) && (isOnShelf || !other.isReceived) && other.files.every(hasText);
}

/** As far as can be told without playing it through. */
function isSound(parts: Record<string, string>): boolean {
  try {
    parseFile(unpack(parts).replay, "replay", REPLAY_FORMAT, REPLAY_VERSION);
    return true;
  } catch {
    return false;
  }
}

function siteName(): string | undefined {
  return IS_WEBSITE ? document.title : undefined;
}
