import { decodeText } from "../match/formats/text-file";
import { saveFile } from "../page/shell/files";
import { readCovers } from "../page/shell/on-demand";
import { backupOf, checkBackupSize, exportBackup, parseBackup, restoreBackup } from "../page/storage/backup";
import { askToPersist } from "../page/storage/persist";
import type { Stores } from "../page/storage/stores";
import { report } from "../page/ui/notices";

/** Save a backup and Open a backup. The page fetches this on demand. */

export async function saveBackup(stores: Stores): Promise<void> {
  askToPersist();
  const { backup, isWhole } = await backupOf(stores);
  const name = `pong-backup-${new Date().toLocaleDateString("sv")}.json`;
  saveFile(name, exportBackup(backup));
  const gap = isWhole ? "" : " Storage can't be read, so it has only this visit's games and matches.";
  report(`Saved ${name}.${gap}`, isWhole ? 5 : 20);
}

export async function openBackup(stores: Stores, file: File): Promise<void> {
  checkBackupSize(file.size);
  const backup = parseBackup(textOfBackup(new Uint8Array(await file.arrayBuffer())));
  askToPersist();
  await readCovers(...backup.games.map(({ game }) => game));
  const { games, matches } = await restoreBackup(stores, backup);
  const counts = [
    games && `${games} ${games === 1 ? "game" : "games"}`,
    matches && `${matches} ${matches === 1 ? "match" : "matches"}`,
  ];
  const added = counts.filter(Boolean).join(" and ") || "no new game or match";
  const warning = stores.database.unsaved.length > 0 ? " They last only for this visit." : "";
  report(`The backup has added ${added}, and merged its records and settings.${warning}`, 8);
}

function textOfBackup(bytes: Uint8Array): string {
  try {
    return decodeText(bytes);
  } catch {
    throw new Error("This is not a Pong backup: the file is not text in UTF-8.");
  }
}
