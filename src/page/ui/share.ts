import { renderSVG } from "uqr";
import { report } from "./notices";

/** A denser code than this is hard to scan from a screen. */
const LONGEST_QR_TEXT = 1000;

export function showQrCode(holder: HTMLElement, link: string): void {
  holder.hidden = link.length > LONGEST_QR_TEXT;
  holder.innerHTML = holder.hidden ? "" : renderSVG(link, { border: 3 });
}

export async function copyLink(link: HTMLInputElement): Promise<void> {
  link.select();
  try {
    await navigator.clipboard.writeText(link.value);
    report("Link copied.", 3);
  } catch {
    // The clipboard needs HTTPS, which a server on a home network doesn't have.
    report(document.execCommand("copy") ? "Link copied." : "Copy the selected link, and send it to your friend.", 5);
  }
}
