import { LEFT } from "../../sim/court";
import { byId, setAttribute, setText } from "../ui/dom";
import { showBadge } from "../ui/notices";
import type { Page } from "./page";
import { WakeLock } from "./wake-lock";

/** The one frame loop. It starts once there is something to draw with. Time stands still until then. */
export async function runLoop(page: Page): Promise<void> {
  const { session, systems, features, screens, layout, render, controls } = page;
  const interrupt = (): void => {
    controls.release();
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
  requestAnimationFrame(function frame(now): void {
    requestAnimationFrame(frame);
    controls.gamepads.poll();
    if (render.isLost) session.scene.interrupt?.();
    session.scene.advance((now - (last ?? now)) / 1000);
    last = now;
    wakeLock.hold(session.scene.isLive);
    layout.putAtBottom(session.scene.frame.localSides[0] ?? LEFT);
    setAttribute(document.body, "data-scene", session.scene.name);
    systems.present();

    features.tellNotes();
    showBadge("badge", "Off", systems.listOff());
    showBadge("loaded", "Loaded", features.addedNames);
  });
}
