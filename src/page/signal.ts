export class Signal<Value = void> {
  private readonly listeners = new Set<(value: Value) => void>();

  /** Returns a way to stop. */
  listen(listener: (value: Value) => void): () => void {
    this.listeners.add(listener);
    return (): void => void this.listeners.delete(listener);
  }

  send(value: Value): void {
    for (const listener of this.listeners) listener(value);
  }
}
