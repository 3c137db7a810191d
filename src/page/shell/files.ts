import type { ActionName } from "../ui/action-names";
import { attempt, onAction } from "../ui/actions";
import { byId, element } from "../ui/dom";
import { fetchPart, loadReplayReader } from "./on-demand";

const loadDecoder = fetchPart("file reader", ["text-file"], () => import("../../match/formats/text-file"));

/** Hands over each file that is chosen in this picker, which the action opens. */
export function onPick(action: ActionName, pickerId: string, open: (file: File) => unknown): void {
  const picker = byId<HTMLInputElement>(pickerId);
  onAction(action, () => picker.click());
  picker.addEventListener("change", () => {
    const file = picker.files?.[0];
    if (file) attempt(() => open(file));
    // So that choosing the same file again is a change too.
    picker.value = "";
  });
}

/** For any file but a backup, which may be larger. */
export async function textOf(file: File): Promise<string> {
  const [{ checkFileSize }, { decodeText }] = await Promise.all([loadReplayReader(), loadDecoder()]);
  checkFileSize(file.size);
  return decodeText(new Uint8Array(await file.arrayBuffer()));
}

/** Hands over each file that is chosen with Open, or dropped on the page. */
export function onFile(open: (file: File) => unknown): void {
  onPick("open-file", "replay-file", open);
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    event.preventDefault();
    const file = event.dataTransfer?.files[0];
    if (file) attempt(() => open(file));
  });
}

export function saveFile(download: string, content: BlobPart): void {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  element("a", { href, download }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
