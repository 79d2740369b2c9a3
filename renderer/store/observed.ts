const UNHURRIED_MS = 1000;

/** A value that screens can follow with `useSyncExternalStore`. It is replaced, never changed. */
export class Observed<Value extends object> {
  private readonly listeners = new Set<() => void>();
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private value: Value) {}

  readonly get = (): Value => this.value;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /** Updates that are `isUnhurried` are told together, so that a long import does not redraw every list at each step. */
  update(change: Partial<Value>, isUnhurried = false): void {
    if (Object.keys(change).length === 0) return;
    this.value = { ...this.value, ...change };
    if (isUnhurried) this.timer ??= setTimeout(() => this.tell(), UNHURRIED_MS);
    else this.tell();
  }

  private tell(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    for (const listener of this.listeners) listener();
  }
}
