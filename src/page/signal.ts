export class Signal<Value = void> {
  private readonly listeners = new Set<(value: Value) => void>();

  /** Listens until `until` is aborted, or until the function that it returns is called. */
  listen(listener: (value: Value) => void, until?: AbortSignal): () => void {
    const stop = (): void => void this.listeners.delete(listener);
    this.listeners.add(listener);
    until?.addEventListener("abort", stop);
    return stop;
  }

  send(value: Value): void {
    for (const listener of this.listeners) listener(value);
  }
}
