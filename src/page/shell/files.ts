import { attempt, onAction } from "../ui/actions";
import { byId, element } from "../ui/dom";
import { loadReplayReader } from "./on-demand";

/** Hands over the text of each file that is chosen in the picker, or dropped on the page. */
export function onFile(open: (text: string, name: string) => unknown): void {
  const picker = byId<HTMLInputElement>("replay-file");
  const read = (file: File | undefined): Promise<void> =>
    attempt(async () => {
      if (!file) return;
      const { checkFileSize, decodeText } = await loadReplayReader();
      checkFileSize(file.size);
      await open(decodeText(new Uint8Array(await file.arrayBuffer())), file.name);
    });
  onAction("open-file", () => picker.click());
  picker.addEventListener("change", () => {
    read(picker.files?.[0]);
    // So that choosing the same file again is a change too.
    picker.value = "";
  });
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    event.preventDefault();
    read(event.dataTransfer?.files[0]);
  });
}

export function saveFile(download: string, content: BlobPart): void {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  element("a", { href, download }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
