import type { Change } from './changes';
import type { Occasion } from './command';

/** A command that was carried out. The append-only list of these is the history, the audit trail and what syncs. */
export type LogEntry = Occasion & {
  name: string;
  input: unknown;
  subject: string;
  changes: Change[];
  /** This computer's clock, for people to read. Nothing is ordered or decided by it. */
  at: string;
};
