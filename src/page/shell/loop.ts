import { LEFT, NOBODY } from "../../sim/court";
import { byId, setAttribute, setText } from "../ui/dom";
import { showBadge } from "../ui/notices";
import type { Page } from "./page";
import { WakeLock } from "./wake-lock";

/** A browser that has not given the WebGL context back by now seldom does. */
const LOST_PICTURE_MS = 4000;

/** The one frame loop. It starts once there is something to draw with. Time stands still until then. */
export async function runLoop(page: Page): Promise<void> {
  const { session, systems, features, screens, layout, render, controls } = page;
  const interrupt = (): void => {
    controls.presses.liftAll();
    controls.reset();
    session.scene.interrupt?.();
  };
  addEventListener("blur", interrupt);
  document.addEventListener("visibilitychange", () => document.hidden && interrupt());

  try {
    await render.load();
  } catch (error) {
    setText(byId("fatal-text"), (error as Error).message);
    screens.show("fatal");
    return;
  }

  const wakeLock = new WakeLock();
  let last: number | undefined;
  let lostAt: number | undefined;
  const watchPicture = (now: number): void => {
    lostAt = render.isLost ? (lostAt ?? now) : undefined;
    if (render.isLost) session.scene.interrupt?.();
    const isLostForGood = now - (lostAt ?? now) > LOST_PICTURE_MS;
    if (isLostForGood && screens.current !== "lost") screens.push("lost");
    if (!render.isLost && screens.current === "lost") screens.back();
  };
  requestAnimationFrame(function frame(now): void {
    requestAnimationFrame(frame);
    controls.gamepads.poll();
    watchPicture(now);
    session.scene.advance((now - (last ?? now)) / 1000);
    last = now;
    wakeLock.hold(session.scene.isLive);
    const { world, localSides } = session.scene.frame;
    layout.putAtBottom(world.assembly.minigame?.turns === false ? NOBODY : (localSides[0] ?? LEFT));
    setAttribute(document.body, "data-scene", session.scene.name);
    systems.present();

    features.tellNotes();
    showBadge("badge", "Off", systems.listOff());
    showBadge("unsaved", "Storage is full or blocked. Not saved, and lost when you leave", page.unsaved);
    showBadge("loaded", "Loaded", features.addedNames);
  });
}
