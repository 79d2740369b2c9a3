import type { Command } from './command';
import type { Digest } from './digest';
import type { RecordKind } from './records';

/** All that the store needs to know about the features. */
export type Catalog = {
  commands: ReadonlyMap<string, Command>;
  kinds: ReadonlyMap<string, RecordKind>;
  digests: readonly Digest[];
  /** Raised whenever a digest's shape or meaning changes, so that stored summaries are computed again. */
  digestVersion: number;
};
