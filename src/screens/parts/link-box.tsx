import type { JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { renderSVG } from "uqr";
import { report } from "../../page/ui/notices";
import { Button } from "./button";
import "./link-box.css";

/** A denser code than this is hard to scan from a screen. */
const MAX_QR_LENGTH = 1000;
const THIS_MACHINE = /^((.+\.)?localhost\.?|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/;
const ONLY_HERE =
  "This link works only on this computer. To share one, run “npm start -- --host” or “pong-ecs --host”, " +
  "and open the address that it prints.";

interface Props {
  /** Its parts' ids start with this. */
  readonly name: string;
  readonly label: string;
  readonly link: string;
  /** For the share sheet. */
  readonly title: string;
}

/** Hands a link to a friend, be it to a court, some code or a room: by the share sheet, the clipboard or a QR code. */
export function LinkBox({ name, label, link, title }: Props): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  const qrCode = useMemo(() => link.length <= MAX_QR_LENGTH && renderSVG(link, { border: 3 }), [link]);
  const copy = async (): Promise<void> => {
    field.current?.select();
    try {
      await navigator.clipboard.writeText(link);
      report("Link copied.", 3);
    } catch {
      // The clipboard needs HTTPS, which a server on a home network doesn't have.
      report(document.execCommand("copy") ? "Link copied." : "Copy the selected link, and send it to your friend.", 5);
    }
  };
  return (
    <div class="link-box">
      {qrCode && (
        <div
          id={`${name}-qr`}
          class="qr"
          role="img"
          aria-label="The link as a QR code"
          dangerouslySetInnerHTML={{ __html: qrCode }}
        />
      )}
      <input ref={field} id={`${name}-link`} aria-label={label} readOnly dir="ltr" value={link} />
      <div class="row">
        {"share" in navigator && (
          <Button class="primary" data-first onPress={() => navigator.share({ title, url: link })}>
            Share
          </Button>
        )}
        <Button class="primary" data-first onPress={copy}>
          Copy link
        </Button>
      </div>
      {THIS_MACHINE.test(location.hostname) && <p class="note">{ONLY_HERE}</p>}
    </div>
  );
}
