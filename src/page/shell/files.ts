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

/** Hands over the text of each file that is chosen with Open, or dropped on the page. */
export function onFile(open: (text: string, file: File) => unknown): void {
  const read = async (file: File): Promise<void> => {
    const [{ checkFileSize }, { decodeText }] = await Promise.all([loadReplayReader(), loadDecoder()]);
    checkFileSize(file.size);
    await open(decodeText(new Uint8Array(await file.arrayBuffer())), file);
  };
  onPick("open-file", "replay-file", read);
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    event.preventDefault();
    const file = event.dataTransfer?.files[0];
    if (file) attempt(() => read(file));
  });
}

export function saveFile(download: string, content: BlobPart): void {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  element("a", { href, download }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
