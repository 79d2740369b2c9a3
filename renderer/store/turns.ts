import { StoreError } from './store-error';

/** One write at a time, each deciding on what the one before it left. It holds no key and no record. */
export class Turns {
  private last: Promise<void> = Promise.resolve();
  private isOver = false;

  take<Value>(work: () => Promise<Value>): Promise<Value> {
    if (this.isOver) return Promise.reject(new StoreError('The workstation was locked meanwhile.'));
    const result = this.last.then(work);
    this.last = result.then(
      () => undefined,
      () => undefined,
    );
    return result;
  }

  /** Lets what has begun finish, so that a sync from before a lock cannot write beneath the next worker. */
  end(): Promise<void> {
    this.isOver = true;
    return this.last;
  }
}
