import { isForOthers } from "../controls/keyboard";
import { SHORTCUTS, type Shortcut } from "../storage/bindings";
import { runAction } from "../ui/actions";
import { byId } from "../ui/dom";
import { cancelDrag } from "../ui/drag";
import { ARROWS, isDirection, moveFocus, pressFocused } from "../ui/focus";
import { report } from "../ui/notices";
import type { ScreenName } from "../ui/screens";
import type { Page } from "./page";

const SCROLL_KEYS = /^(Arrow|Page|Space$|Home$|End$)/;

type Needs = Pick<Page, "session" | "screens" | "settings" | "controls" | "audio">;

/** The keys and gamepad buttons that work the game, as opposed to a paddle. */
export function bindShortcuts({ session, screens, settings, controls: { gamepads }, audio }: Needs): void {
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

  let pressedOn: ScreenName | undefined;
  /** What is still held from the rally must not race through the menu that has just opened. */
  const isHeldOver = (): boolean => pressedOn !== screens.current;

  function onKey(event: KeyboardEvent): void {
    if (event.code === "Escape" && cancelDrag()) {
      event.stopImmediatePropagation();
      return;
    }
    if (event.defaultPrevented || isForOthers(event)) return;
    const shortcut = SHORTCUTS[event.code as keyof typeof SHORTCUTS];
    if (isNative(event)) {
      // A Space that is still held from pausing must not press Resume.
      if (event.repeat && event.code === "Space") event.preventDefault();
      return;
    }
    if (shortcut || SCROLL_KEYS.test(event.code)) event.preventDefault();
    if (event.repeat && isHeldOver()) return;
    if (!event.repeat) pressedOn = screens.current;
    if (shortcut && !event.repeat) shortcuts[shortcut]();
    if (event.code in ARROWS && screens.element) moveFocus(screens.element, ARROWS[event.code]);
  }
  addEventListener("keydown", onKey, { capture: true });

  gamepads.onUnplug = (): void => session.scene.interrupt?.();
  gamepads.onPress = (button, isRepeat): void => {
    if (isRepeat && isHeldOver()) return;
    pressedOn = screens.current;
    const menu = screens.element ?? (session.scene.name === "replay" ? byId("timeline") : undefined);
    audio.wake();
    if (session.scene.pressPad?.(button)) return;
    if (button === "start" && (!screens.current || session.clock.isInMenu))
      shortcuts[session.allows("pause") ? "pause" : "escape"]();
    else if (!menu) return;
    else if (button === "back") shortcuts.escape();
    else if (button === "confirm" || button === "start") pressFocused(menu);
    else if (isDirection(button)) moveFocus(menu, button);
  };
}

/** Whether the focused control has its own use for the key. */
function isNative({ target, code }: KeyboardEvent): boolean {
  if (!(target instanceof HTMLElement) || !target.offsetParent) return false;
  if (code === "Space") return target.matches("button, summary, input:not([type=range])");
  return target.matches("[type=range]") && /^(ArrowLeft|ArrowRight|Home|End|Page)/.test(code);
}
