import { byId, setShown, setText } from "./dom";

const MAX_NAMES = 16;
const UNDO_SECONDS = 30;

let shown = "";
let timer: number | undefined;
let undoTimer: number | undefined;
/** The deletions that can be undone, the last one last. */
const deletions: { message: string; undo: () => unknown }[] = [];

/** Shows a message as plain text. */
export function report(message: string, seconds = 12): void {
  byId("notice").hidden = false;
  setText(byId("notice-text"), message);
  shown = message;
  clearTimeout(timer);
  timer = window.setTimeout(dismissNotice, 1000 * seconds);
}

/** For a message that has stopped being true. */
export function withdraw(message: string): void {
  if (message === shown) dismissNotice();
}

export function dismissNotice(): void {
  byId("notice").hidden = true;
}

/** Says what has been deleted, beside an Undo button. Other messages don't take its place. */
export function offerUndo(message: string, undo: () => unknown): void {
  deletions.push({ message, undo });
  showDeletion();
}

/** Returns false if there is nothing to undo. */
export function undoDeletion(): boolean {
  const last = deletions.pop();
  last?.undo();
  showDeletion();
  return last !== undefined;
}

export function dismissDeletions(): void {
  deletions.length = 0;
  showDeletion();
}

function showDeletion(): void {
  setShown(byId("deleted"), deletions.length > 0);
  setText(byId("deleted-text"), deletions.at(-1)?.message ?? "");
  clearTimeout(undoTimer);
  if (deletions.length > 0) undoTimer = window.setTimeout(dismissDeletions, 1000 * UNDO_SECONDS);
}

/** Cancelling is no failure: the player knows. */
export function reportFailure(error: unknown): void {
  if ((error as Error).name !== "AbortError") report((error as Error).message ?? String(error));
}

export function showProgress(progress: { label: string; share: number } | undefined): void {
  setShown(byId("progress"), progress !== undefined);
  if (!progress) return;
  setText(byId("progress-label"), progress.label);
  byId<HTMLProgressElement>("progress-bar").value = progress.share;
}

/** Shows for as long as the list has any names. */
export function showBadge(id: string, label: string, names: readonly string[]): void {
  setShown(byId(id), names.length > 0);
  const more = names.length > MAX_NAMES ? ` and ${names.length - MAX_NAMES} more` : "";
  if (names.length > 0) setText(byId(`${id}-text`), `${label}: ${names.slice(0, MAX_NAMES).join(", ")}${more}`);
}
