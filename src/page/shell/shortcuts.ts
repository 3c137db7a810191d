import { keyId } from "../controls/page-presses";
import { SHORTCUTS, type Shortcut } from "../storage/bindings";
import { runAction } from "../ui/actions";
import { cancelDrag } from "../ui/court/drag";
import { byId } from "../ui/dom";
import { ARROWS, isDirection, moveFocus, pressFocused } from "../ui/focus";
import { report, undoDeletion } from "../ui/notices";
import type { Page } from "./page";

const SCROLL_KEYS = /^(Arrow|Page|Space$|Home$|End$)/;

type Needs = Pick<Page, "session" | "screens" | "settings" | "controls" | "audio">;

/** The keys and gamepad buttons that work the game, as opposed to a paddle. */
export function bindShortcuts({ session, screens, settings, controls: { gamepads, presses }, audio }: Needs): void {
  const shortcuts: Record<Shortcut, () => void> = {
    escape(): void {
      if (session.longWork.isRunning) session.longWork.cancel();
      else session.scene.escape();
    },
    pause: () => session.scene.togglePause?.(),
    mute(): void {
      settings.change({ muted: !settings.current.muted });
      report(settings.current.muted ? "Sound off" : "Sound on", 1.5);
    },
    fullScreen: () => runAction("full-screen"),
    debugger: () => runAction("debugger"),
    undo(): void {
      if (byId("undo").offsetParent) runAction("continue");
    },
  };

  function onKey(event: KeyboardEvent): void {
    if (event.code === "Escape" && cancelDrag()) {
      event.stopImmediatePropagation();
      return;
    }
    const owner = presses.ownerOf(keyId(event.code));
    if (event.defaultPrevented || (owner !== "game" && owner !== "menu")) return;
    const shortcut = SHORTCUTS[event.code as keyof typeof SHORTCUTS];
    if (shortcut || SCROLL_KEYS.test(event.code)) event.preventDefault();
    if (shortcut && !event.repeat) shortcuts[shortcut]();
    if (event.code in ARROWS && screens.element) moveFocus(screens.element, ARROWS[event.code]);
  }
  addEventListener("keydown", onKey, { capture: true });

  gamepads.onUnplug = (): void => session.scene.interrupt?.();
  gamepads.onPress = (button): void => {
    const menu = screens.element ?? (session.scene.hasTimeline ? byId("timeline") : undefined);
    audio.wake();
    if (button === "north" && menu && undoDeletion()) return;
    if (session.scene.pressPad?.(button)) return;
    if (button === "start" && (!screens.current || session.clock.isInMenu))
      shortcuts[session.allows("pause") ? "pause" : "escape"]();
    else if (!menu) return;
    else if (button === "back") shortcuts.escape();
    else if (button === "confirm" || button === "start") pressFocused(menu);
    else if (isDirection(button)) moveFocus(menu, button);
  };
}
