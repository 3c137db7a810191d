import type { Controls } from "../controls/controls";
import { LEFT } from "../../sim/court";
import { byId, setText } from "../ui/dom";
import { showBadge } from "../ui/notices";
import type { App } from "./app";
import { WakeLock } from "./wake-lock";

/** Starts the frames once there is something to draw with. Time stands still until then. */
export async function runLoop(app: App & { controls: Controls }): Promise<void> {
  const { session, systems, features, navigation, screens, stage, render, controls } = app;
  const interrupt = (): void => {
    controls.release();
    navigation.interrupt();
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
    if (render.isLost) navigation.interrupt();
    session.advance((now - (last ?? now)) / 1000);
    last = now;
    navigation.follow();
    wakeLock.hold(session.isLive);
    stage.putAtBottom(session.localSides[0] ?? LEFT);
    systems.present();

    features.tellNotes();
    showBadge("badge", "Off", systems.listOff());
    showBadge("loaded", "Loaded", features.names);
    if (document.body.dataset.role !== session.role) document.body.dataset.role = session.role;
  });
}
