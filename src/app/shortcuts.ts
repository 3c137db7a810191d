import { isTyping, keyId } from "../page/controls/page-presses";
import { toggleFullScreen } from "../page/shell/full-screen";
import type { Page } from "../page/shell/page";
import { SHORTCUTS, type Shortcut } from "../page/storage/bindings";
import { ARROWS, isDirection, moveFocus, pressFocused, topScreen } from "../page/ui/focus";
import { attempt, report } from "../page/ui/notices";
import type { Router } from "./router";

const SCROLL_KEYS = /^(Arrow|Page|Space$|Home$|End$)/;

/** The keys and gamepad buttons that work the game, as opposed to a paddle. */
export function bindShortcuts(page: Page, go: Router): void {
  const { session, screens, settings, controls, audio, deletions } = page;
  const { play } = go.scenes;
  const shortcuts: Record<Shortcut, () => unknown> = {
    escape(): unknown {
      if (session.longWork.isRunning) return session.longWork.cancel();
      return screens.top || screens.pending ? screens.escape() : session.scene.escape();
    },
    pause: () => session.scene.togglePause?.(),
    mute(): void {
      settings.change({ muted: !settings.current.muted });
      report(settings.current.muted ? "Sound off" : "Sound on", 1.5);
    },
    fullScreen: toggleFullScreen,
    debugger: () => go.toggleDebugger(),
    undo: () => session.scene === play && play.offer?.onPress(),
  };

  function onKey(event: KeyboardEvent): void {
    const owner = controls.presses.ownerOf(keyId(event.code));
    if (event.defaultPrevented || (owner !== "game" && owner !== "menu")) return;
    const shortcut = SHORTCUTS[event.code as keyof typeof SHORTCUTS];
    const menu = topScreen();
    if (shortcut || SCROLL_KEYS.test(event.code)) event.preventDefault();
    if (shortcut && !event.repeat) attempt(shortcuts[shortcut]);
    if (event.code in ARROWS && menu) moveFocus(menu, ARROWS[event.code]);
  }
  // On the way down, because the debugger's fields stop keys from bubbling, and after the window, where a drag takes Escape.
  document.addEventListener("keydown", onKey, { capture: true });

  controls.gamepads.onUnplug = (): void => session.interrupted.send();
  controls.gamepads.onPress = (button): void => {
    const menu = topScreen() ?? (session.scene.name === "replay" ? document.getElementById("timeline") : undefined);
    audio.wake();
    if (button === "north" && menu && deletions.last) deletions.undoLast();
    else if (screens.top?.pressPad?.(button)) return;
    else if (button === "start" && (!screens.top || session.clock.isInMenu))
      attempt(shortcuts[session.allows("pause") ? "pause" : "escape"]);
    // A pad can't type, and needs a way out of the editor.
    else if (button === "back" && !menu && isTyping() && controls.buttons.count() < 2) attempt(go.toggleDebugger);
    else if (!menu) return;
    else if (button === "back") attempt(shortcuts.escape);
    else if (button === "confirm" || button === "start") pressFocused(menu);
    else if (isDirection(button)) moveFocus(menu, button);
  };
  // A click is the first button's, if the match has any.
  controls.pointer.onCourtClick = (): unknown =>
    session.scene === play && session.world.assembly.buttons.length === 0 && play.skipLevel();
}
