import { LEFT, NOBODY } from "../../sim/court";
import type { Screen } from "../ui/stack";
import type { Page } from "./page";
import { WakeLock } from "./wake-lock";

/** A browser that has not given the WebGL context back by now seldom does. */
const LOST_PICTURE_MS = 4000;

/**
 * The one frame loop. It starts once there is something to draw with, and time stands still until then. `lost` is shown
 * while the picture is gone. Rejects with a message for the player.
 */
export async function runLoop(page: Page, lost: Screen): Promise<void> {
  const { session, systems, features, screens, layout, render, controls } = page;
  const interrupt = (): void => {
    controls.presses.liftAll();
    controls.reset();
    session.interrupted.send();
  };
  addEventListener("blur", interrupt);
  document.addEventListener("visibilitychange", () => document.hidden && interrupt());
  await render.load();

  const wakeLock = new WakeLock();
  let last: number | undefined;
  let lostAt: number | undefined;
  const watchPicture = (now: number): void => {
    lostAt = render.isLost ? (lostAt ?? now) : undefined;
    if (render.isLost) session.interrupted.send();
    const isLostForGood = now - (lostAt ?? now) > LOST_PICTURE_MS;
    if (isLostForGood && screens.top !== lost) screens.push(lost);
    if (!render.isLost && screens.top === lost) screens.close(lost.name);
  };
  requestAnimationFrame(function runFrame(now): void {
    requestAnimationFrame(runFrame);
    controls.gamepads.poll();
    watchPicture(now);
    session.scene.advance((now - (last ?? now)) / 1000);
    last = now;
    const { frame, hasEnded } = session.scene;
    wakeLock.hold(frame.isRunning && !frame.isBackdrop && !hasEnded);
    layout.putAtBottom(frame.world.assembly.minigame?.turns === false ? NOBODY : (frame.localSides[0] ?? LEFT));
    systems.present(frame);
    features.tellNotes();
  });
}
