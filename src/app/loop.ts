import type { Controls } from "../controls/controls";
import { LEFT } from "../sim/court";
import { byId, setShown, setText } from "../ui/dom";
import type { Graphics } from "./graphics";
import type { Parts } from "./parts";

/** Starts the frames once there is something to draw with. Time stands still until then. */
export async function runLoop(parts: Parts & { graphics: Graphics; controls: Controls }): Promise<void> {
  const { session, systems, flow, screens, stage, timeline, graphics, controls } = parts;
  const interrupt = (): void => {
    controls.release();
    flow.interrupt();
  };
  addEventListener("blur", interrupt);
  document.addEventListener("visibilitychange", () => document.hidden && interrupt());

  try {
    await graphics.load();
  } catch (error) {
    setText(byId("fatal-text"), (error as Error).message);
    screens.show("fatal");
    return;
  }

  const badge = byId("badge");
  let last: number | undefined;
  requestAnimationFrame(function frame(now): void {
    requestAnimationFrame(frame);
    controls.gamepads.poll();
    if (graphics.isLost) flow.interrupt();
    session.advance((now - (last ?? now)) / 1000);
    last = now;
    flow.follow();
    stage.putAtBottom(session.localSides[0] ?? LEFT);
    timeline.refresh();
    systems.present();

    const off = systems.list().filter(({ enabled }) => !enabled);
    setShown(badge, off.length > 0);
    if (off.length > 0) setText(byId("badge-text"), `Off: ${off.map(({ name }) => name).join(", ")}`);
    if (document.body.dataset.role !== session.role) document.body.dataset.role = session.role;
  });
}
