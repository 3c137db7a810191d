import { muteConsoleWhile } from "../../match/mute-console";
import type { Session } from "../../page/shell/session";
import { World } from "../../sim/world";

/** Under `npm run dev`, a system's log prints only for the match on screen as it plays, and not for a copy or a seek. */
export function muteHiddenRuns(session: Session): void {
  let running: World | undefined;
  const { run } = World.prototype;
  World.prototype.run = function (system): void {
    running = this;
    try {
      run.call(this, system);
    } finally {
      running = undefined;
    }
  };
  muteConsoleWhile(() => {
    if (!running) return false;
    if (running !== session.match?.world || running.isSeeking) return true;
    // The title's rally runs for a moment after each reload.
    return session.scene.name === "title" && !document.body.classList.contains("debugging");
  });
}
