import type { Audio } from "../audio/audio";
import { SHORTCUTS, type Shortcut } from "../storage/bindings";
import type { Gamepads } from "../controls/gamepads";
import { isForOthers } from "../controls/keyboard";
import type { SettingsStore } from "../storage/settings";
import { runAction } from "../ui/actions";
import { byId } from "../ui/dom";
import { type Direction, moveFocus, pressFocused } from "../ui/focus";
import { report } from "../ui/notices";
import type { ScreenName, Screens } from "../ui/screens";
import type { LongWork } from "./long-work";
import type { Navigation } from "./navigation";
import type { Session } from "./session";

const ARROWS: Record<string, Direction> = { ArrowUp: "up", ArrowDown: "down", ArrowLeft: "left", ArrowRight: "right" };
const SCROLL_KEYS = /^(Arrow|Page|Space$|Home$|End$)/;

interface Needs {
  readonly session: Session;
  readonly navigation: Navigation;
  readonly screens: Screens;
  readonly longWork: LongWork;
  readonly settings: SettingsStore;
  readonly gamepads: Gamepads;
  readonly audio: Audio;
}

/** The keys and gamepad buttons that work the game, as opposed to a paddle. */
export function bindShortcuts({ session, navigation, screens, longWork, settings, gamepads, audio }: Needs): void {
  const shortcuts: Record<Shortcut, () => void> = {
    escape(): void {
      if (longWork.isRunning) longWork.cancel();
      else if (session.remote) session.remote.escape();
      else if (screens.current) screens.back();
      else if (session.role === "replay") runAction("close-replay");
      else navigation.playAgain();
    },
    pause(): void {
      if (session.remote) return;
      if (session.role === "replay") runAction("toggle-time");
      else if (screens.current === "pause" || (!screens.current && session.clock.isFrozen)) navigation.resume();
      else navigation.pause();
    },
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

  gamepads.onUnplug = (): void => navigation.interrupt();
  gamepads.onPress = (button, isRepeat): void => {
    if (isRepeat && isHeldOver()) return;
    pressedOn = screens.current;
    const menu = screens.element ?? (session.role === "replay" ? byId("timeline") : undefined);
    audio.wake();
    if (button === "start" && (!screens.current || session.clock.isInMenu))
      shortcuts[session.remote ? "escape" : "pause"]();
    else if (!menu) return;
    else if (button === "back") shortcuts.escape();
    else if (button !== "confirm" && button !== "start") moveFocus(menu, button);
    else pressFocused(menu);
  };
}

/** Whether the focused control has its own use for the key. */
function isNative({ target, code }: KeyboardEvent): boolean {
  if (!(target instanceof HTMLElement) || !target.offsetParent) return false;
  if (code === "Space") return target.matches("button, summary, input:not([type=range])");
  return target.matches("[type=range]") && /^(ArrowLeft|ArrowRight|Home|End|Page)/.test(code);
}
