import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Page } from "../../page/shell/page";
import { Button } from "./button";

const UNDO_SECONDS = 30;
/** A screen that comes sooner needs no word, which would only flicker. */
const QUIET_SECONDS = 0.4;

/** The notice, the offer to undo a deletion, and the progress of what the player is waiting for. */
export function Toasts({ page }: { page: Pick<Page, "screens" | "deletions" | "session"> }): JSX.Element {
  const { screens, deletions, session } = page;
  const { notice, pending } = screens;
  const { progress } = session.longWork;
  const [slow, setSlow] = useState<object>();
  useTimer(notice, notice?.seconds ?? 0, () => screens.dismissNotice());
  useTimer(deletions.last, UNDO_SECONDS, () => deletions.dismiss());
  useTimer(pending, QUIET_SECONDS, () => setSlow(pending));
  return (
    <>
      {notice && (
        <div id="notice" class={notice.isError ? "toast error" : "toast"}>
          <p id="notice-text" role="alert">
            {notice.text}
          </p>
          <Button onPress={() => screens.dismissNotice()}>OK</Button>
        </div>
      )}
      {deletions.last && (
        <div id="deleted" class="toast">
          <p role="alert">{deletions.last.message}</p>
          <Button onPress={() => deletions.undoLast()}>Undo</Button>
          <Button aria-label="Dismiss" onPress={() => deletions.dismiss()}>
            ×
          </Button>
        </div>
      )}
      {(progress || (pending && pending === slow)) && (
        <div id="progress" class="toast">
          <label for="progress-bar">{progress?.label ?? "Loading"}</label>
          <progress id="progress-bar" value={progress?.share} />
          <Button onPress={progress ? () => session.longWork.cancel() : screens.escape}>Cancel</Button>
        </div>
      )}
    </>
  );
}

/** Calls back once the subject has been there for that long. */
function useTimer(subject: object | undefined, seconds: number, onTime: () => void): void {
  useLayoutEffect(() => {
    const timer = subject && setTimeout(onTime, 1000 * seconds);
    return (): void => clearTimeout(timer);
  }, [subject]);
}
