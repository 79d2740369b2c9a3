import { Problem, type ProblemKind } from '@shared/sync/problem';
import { explainFailure, noteFailure, Observed, type Store } from '../store';
import { NoLine } from './line';
import type { SyncClient } from './sync-client';

const PERIOD_MS = 60_000;
const AFTER_SAVE_MS = 2000;
const FIRST_RETRY_MS = 5000;
const LONGEST_RETRY_MS = 300_000;

/** Why the last try failed: the line, headquarters' refusal, or something on this workstation. */
export type Trouble = { kind: 'no-line' | 'workstation' | ProblemKind; message: string };

export type LineState = { isBusy: boolean; trouble: Trouble | null; nextTryAt: number | null };

export function troubleOf(error: unknown): Trouble {
  if (error instanceof NoLine) return { kind: 'no-line', message: error.message };
  if (error instanceof Problem) return { kind: error.kind, message: error.message };
  return { kind: 'workstation', message: explainFailure(error) };
}

/** SYN-4: it doubles up to a limit, and never gives up. The jitter keeps a county's workstations from all calling at once. */
export function retryDelay(failures: number, chance: number): number {
  return Math.min(LONGEST_RETRY_MS, FIRST_RETRY_MS * 2 ** (failures - 1)) * (0.5 + chance / 2);
}

/** Syncs at unlock, soon after each save, every minute and on request, one at a time. */
export class Schedule {
  readonly state = new Observed<LineState>({ isBusy: false, trouble: null, nextTryAt: null });
  private failures = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private running: Promise<void> | undefined;
  private stopping = new AbortController();

  constructor(
    private readonly store: Store,
    private readonly client: Pick<SyncClient, 'sync'>,
  ) {}

  /** Gives the way to stop. */
  start(): () => void {
    this.stopping = new AbortController();
    let waiting = this.store.snapshot().changesWaiting;
    const unsubscribe = this.store.subscribe(() => {
      const { changesWaiting } = this.store.snapshot();
      if (changesWaiting > waiting && this.failures === 0 && !this.running) this.plan(AFTER_SAVE_MS);
      waiting = changesWaiting;
    });
    this.plan(0);
    return () => {
      unsubscribe();
      clearTimeout(this.timer);
      this.stopping.abort();
    };
  }

  /** It never rejects: how it went is in `state`. */
  readonly syncNow = (): Promise<void> => {
    if (!this.store.replica.standing.get().link.connection?.address) {
      this.state.update({ trouble: null, nextTryAt: null });
      return Promise.resolve();
    }
    this.running ??= this.run(this.stopping.signal);
    return this.running;
  };

  private async run(signal: AbortSignal): Promise<void> {
    clearTimeout(this.timer);
    this.state.update({ isBusy: true, nextTryAt: null });
    const trouble = await this.client.sync(signal).then(() => null, troubleOf);
    this.running = undefined;
    if (signal.aborted) {
      this.state.update({ isBusy: false });
      // It was started again while this try was still winding down.
      if (!this.stopping.signal.aborted) this.plan(0);
      return;
    }
    if (trouble) noteFailure(`sync: ${trouble.kind}`);
    this.failures = trouble ? this.failures + 1 : 0;
    this.state.update({ isBusy: false, trouble });
    if (trouble) this.plan(retryDelay(this.failures, Math.random()));
    else this.plan(this.store.snapshot().changesWaiting > 0 ? AFTER_SAVE_MS : PERIOD_MS);
  }

  private plan(delay: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(this.syncNow, delay);
    this.state.update({ nextTryAt: Date.now() + delay });
  }
}
