/** A value that screens can follow with `useSyncExternalStore`. It is replaced, never changed. */
export class Observed<Value extends object> {
  private readonly listeners = new Set<() => void>();

  constructor(private value: Value) {}

  readonly get = (): Value => this.value;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  update(change: Partial<Value>): void {
    if (Object.keys(change).length === 0) return;
    this.value = { ...this.value, ...change };
    for (const listener of this.listeners) listener();
  }
}
