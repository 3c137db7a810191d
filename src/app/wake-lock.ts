/** Keeps the screen on. A gamepad, a match that is only watched and a lobby give the system no sign of life. */
export class WakeLock {
  private request: Promise<WakeLockSentinel | undefined> | undefined;

  /** A browser takes the lock back from a hidden page, which must ask again when it is seen. */
  constructor() {
    document.addEventListener("visibilitychange", () => this.hold(false));
  }

  hold(isWanted: boolean): void {
    if (isWanted && !document.hidden) this.request ??= ask();
    else {
      this.request?.then((lock) => lock?.release()).catch(() => {});
      this.request = undefined;
    }
  }
}

async function ask(): Promise<WakeLockSentinel | undefined> {
  try {
    return await navigator.wakeLock.request("screen");
  } catch {
    // Missing, or refused to save the battery.
    return undefined;
  }
}
