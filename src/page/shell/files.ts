import { attempt } from "../ui/notices";
import { lazy, loadReplayReader } from "./on-demand";

const loadDecoder = lazy("text-file", () => import("../../match/formats/text-file"));

/** For any file but a backup, which may be larger. */
export async function textOf(file: File): Promise<string> {
  const [{ checkFileSize }, { decodeText }] = await Promise.all([loadReplayReader(), loadDecoder()]);
  checkFileSize(file.size);
  return decodeText(new Uint8Array(await file.arrayBuffer()));
}

/** Hands over each file that is dropped on the page. */
export function onDrop(open: (file: File) => unknown): void {
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    event.preventDefault();
    const file = event.dataTransfer?.files[0];
    if (file) attempt(() => open(file));
  });
}

export function saveFile(download: string, content: BlobPart): void {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
