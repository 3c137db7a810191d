import { getBOMEncoding } from "@exodus/bytes/encoding-browser.js";

const NOT_TEXT = "This file is not text in UTF-8. Save it as UTF-8, and open it again.";

/** By its byte-order mark, or else as UTF-8. */
export function decodeText(bytes: Uint8Array): string {
  try {
    const text = new TextDecoder(getBOMEncoding(bytes) ?? "utf-8", { fatal: true }).decode(bytes);
    // UTF-16 with no mark, or a binary file, can pass for UTF-8 that is full of these.
    if (!text.includes("\0")) return text;
  } catch {
    // Refused below.
  }
  throw new Error(NOT_TEXT);
}
