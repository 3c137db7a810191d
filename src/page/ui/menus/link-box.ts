import { renderSVG } from "uqr";
import { attempt } from "../actions";
import { element } from "../dom";
import { report } from "../notices";

/** A denser code than this is hard to scan from a screen. */
const MAX_QR_LENGTH = 1000;
const THIS_MACHINE = /^((.+\.)?localhost\.?|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/;
const ONLY_HERE =
  "This link works only on this computer. To share one, run “npm start -- --host” or “pong-ecs --host”, " +
  "and open the address that it prints.";

/** The page's own address with this query or fragment, and with no name or password. */
export function linkTo(ending: string): string {
  return location.origin + location.pathname + ending;
}

/** Hands a link to a friend, be it to a court, some code or a room: by the share sheet, the clipboard or a QR code. */
export class LinkBox {
  private readonly qrCode = element("div", { className: "qr", role: "img", ariaLabel: "The link as a QR code" });
  private readonly field = element("input", { readOnly: true, dir: "ltr" });
  private readonly warning = element("p", { className: "note" }, ONLY_HERE);
  private title = "";

  /** Its parts go at the end of `holder`, with ids that start with `name`. */
  constructor(
    private readonly holder: HTMLElement,
    name: string,
    label: string,
  ) {
    const button = (text: string, work: () => Promise<void>): HTMLElement => {
      const made = element(
        "button",
        { type: "button", className: "primary", onclick: () => this.field.value && attempt(work) },
        text,
      );
      made.dataset.first = "";
      return made;
    };
    const buttons = [button("Copy link", () => this.copy())];
    if ("share" in navigator)
      buttons.unshift(button("Share", () => navigator.share({ title: this.title, url: this.field.value })));
    this.qrCode.id = `${name}-qr`;
    this.field.id = `${name}-link`;
    this.field.setAttribute("aria-label", label);
    holder.append(this.qrCode, this.warning, this.field, element("div", { className: "row" }, ...buttons));
  }

  /** With no link, the box is hidden. */
  show(link: string | undefined, title: string): void {
    this.holder.hidden = link === undefined;
    if (link === undefined) return;
    const isOnlyHere = THIS_MACHINE.test(new URL(link).hostname);
    this.title = title;
    this.field.value = link;
    this.warning.hidden = !isOnlyHere;
    this.qrCode.hidden = link.length > MAX_QR_LENGTH;
    this.qrCode.innerHTML = this.qrCode.hidden ? "" : renderSVG(link, { border: 3 });
  }

  /** While a new link is being made, the old one can't be sent. */
  clear(): void {
    this.field.value = "";
    this.qrCode.replaceChildren();
  }

  private async copy(): Promise<void> {
    this.field.select();
    try {
      await navigator.clipboard.writeText(this.field.value);
      report("Link copied.", 3);
    } catch {
      // The clipboard needs HTTPS, which a server on a home network doesn't have.
      report(document.execCommand("copy") ? "Link copied." : "Copy the selected link, and send it to your friend.", 5);
    }
  }
}
