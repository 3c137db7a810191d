const PRINTING = ["log", "info", "warn", "error", "debug", "trace", "table", "dir", "count", "assert"] as const;

const silent = (): void => {};

/**
 * Keeps the console quiet whenever this is true, until the function that it returns is called. A getter, and no wrapper, so
 * that a browser still names the line that logged.
 */
export function muteConsoleWhile(isMuted: () => boolean): () => void {
  const methods: Record<string, unknown> = Object.fromEntries(PRINTING.map((name) => [name, console[name]]));
  for (const name of PRINTING)
    Object.defineProperty(console, name, {
      configurable: true,
      get: () => (isMuted() ? silent : methods[name]),
      set: (method) => Object.assign(methods, { [name]: method }),
    });
  return () => {
    for (const name of PRINTING) Object.defineProperty(console, name, { value: methods[name], writable: true });
  };
}

let isAloud = false;

/** For work that plays ticks again, whose logs would be taken for new ones. */
export function silently<Result>(work: () => Result): Result {
  const unmute = muteConsoleWhile(() => !isAloud);
  try {
    return work();
  } finally {
    unmute();
  }
}

/** A caller's own function, which may log though it is called within such work. */
export function aloud<Value>(call: (value: Value) => unknown): (value: Value) => unknown {
  return (value) => {
    isAloud = true;
    try {
      return call(value);
    } finally {
      isAloud = false;
    }
  };
}
