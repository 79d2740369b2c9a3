/** A value that screens can follow with `useSyncExternalStore`. It is replaced, never changed. */
export class Observed<Value extends object> {
  private readonly listeners = new Set<() => void>();

  private holds = 0;

  constructor(private value: Value) {}

  readonly get = (): Value => this.value;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  update(change: Partial<Value>): void {
    if (Object.keys(change).length === 0) return;
    this.value = { ...this.value, ...change };
    this.tell();
  }

  /** Listeners hear once, at the end, of all the updates that `work` makes. */
  async inOneUpdate<Result>(work: () => Promise<Result>): Promise<Result> {
    this.holds++;
    try {
      return await work();
    } finally {
      this.holds--;
      this.tell();
    }
  }

  private tell(): void {
    if (this.holds === 0) for (const listener of this.listeners) listener();
  }
}
