import { decodeText } from "../match/formats/text-file";
import { saveFile } from "../page/shell/files";
import { readCovers } from "../page/shell/on-demand";
import { backupOf, checkBackupSize, exportBackup, parseBackup, restoreBackup } from "../page/storage/backup";
import type { Stores } from "../page/storage/stores";
import { report } from "../page/ui/notices";

/** Save a backup and Open a backup. The page fetches this on demand. */

export async function saveBackup(stores: Stores): Promise<void> {
  const { backup, isWhole } = await backupOf(stores);
  const name = `pong-backup-${new Date().toLocaleDateString("sv")}.json`;
  saveFile(name, exportBackup(backup));
  const contents = `${count(backup.games.length, backup.matches.length)}, and your settings, records and stars`;
  report(
    `Saved ${name}: ${contents}.${isWhole ? "" : " Storage can't be read, so it has only this visit's games and matches."}`,
  );
}

export async function openBackup(stores: Stores, file: File): Promise<void> {
  checkBackupSize(file.size);
  const backup = parseBackup(decodeText(new Uint8Array(await file.arrayBuffer())));
  await readCovers(...backup.games.map(({ game }) => game));
  const { games, matches } = await restoreBackup(stores, backup);
  const added =
    games + matches > 0
      ? `The backup has added ${count(games, matches)}.`
      : "The backup has no game or match that is not here already.";
  report(`${added} Its settings, records and stars have been merged with yours.`);
}

function count(games: number, matches: number): string {
  const gameWords = games === 1 ? "game or draft" : "games and drafts";
  return `${games} ${gameWords}, ${matches} unfinished ${matches === 1 ? "match" : "matches"}`;
}
