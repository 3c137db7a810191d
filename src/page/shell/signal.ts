export class Signal<Value = void> {
  private readonly listeners = new Set<(value: Value) => void>();

  listen(listener: (value: Value) => void): void {
    this.listeners.add(listener);
  }

  send(value: Value): void {
    for (const listener of this.listeners) listener(value);
  }
}
