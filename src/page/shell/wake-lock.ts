/** Keeps the screen on. A gamepad, a match that is only watched and a lobby give the system no sign of life. */
export class WakeLock {
  /** Gives undefined if it was refused. */
  private request: Promise<WakeLockSentinel | undefined> | undefined;

  constructor() {
    // A browser takes the lock back from a hidden page, which must ask again when it is seen.
    document.addEventListener("visibilitychange", () => this.hold(false));
    // WebKit gives it only after a gesture, and a battery saver may have been switched off.
    for (const gesture of ["pointerup", "keyup"]) addEventListener(gesture, () => this.askAgain(), true);
  }

  hold(isWanted: boolean): void {
    if (isWanted && !document.hidden) this.request ??= ask();
    else {
      this.request?.then((lock) => lock?.release()).catch(() => {});
      this.request = undefined;
    }
  }

  private askAgain(): void {
    this.request = this.request?.then((lock) => (lock && !lock.released ? lock : ask()));
  }
}

async function ask(): Promise<WakeLockSentinel | undefined> {
  try {
    return await navigator.wakeLock.request("screen");
  } catch {
    return undefined;
  }
}
