import { byId, setShown, setText } from "./dom";

let timer: number | undefined;

/** Shows a message as plain text. */
export function report(message: string, seconds = 12): void {
  byId("notice").hidden = false;
  setText(byId("notice-text"), message);
  clearTimeout(timer);
  timer = window.setTimeout(dismissNotice, 1000 * seconds);
}

export function dismissNotice(): void {
  byId("notice").hidden = true;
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
  if (names.length > 0) setText(byId(`${id}-text`), `${label}: ${names.join(", ")}`);
}
