/** Keeps the screen on. A gamepad, a match that is only watched and a lobby give the system no sign of life. */
export class WakeLock {
  private request: Promise<WakeLockSentinel | undefined> | undefined;
  private isRefused = false;

  constructor() {
    // A browser takes the lock back from a hidden page, which must ask again when it is seen.
    document.addEventListener("visibilitychange", () => this.hold(false));
    // WebKit gives it only after a gesture, and a battery saver may have been switched off.
    for (const gesture of ["pointerup", "keyup"]) addEventListener(gesture, () => this.askAgain(), true);
  }

  hold(isWanted: boolean): void {
    if (isWanted && !document.hidden) this.request ??= this.ask();
    else {
      this.request?.then((lock) => lock?.release()).catch(() => {});
      this.request = undefined;
    }
  }

  private askAgain(): void {
    if (this.request && this.isRefused) this.request = this.ask();
  }

  private async ask(): Promise<WakeLockSentinel | undefined> {
    this.isRefused = false;
    try {
      const lock = await navigator.wakeLock.request("screen");
      lock.onrelease = (): void => {
        this.isRefused = true;
      };
      return lock;
    } catch {
      this.isRefused = true;
      return undefined;
    }
  }
}
