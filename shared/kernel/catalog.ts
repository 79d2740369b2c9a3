import type { Command } from './command';
import type { Digest } from './digest';
import type { Inquiry } from './inquiry';
import type { RecordKind } from './records';

/** All that the store and headquarters need to know about the features. */
export type Catalog = {
  commands: ReadonlyMap<string, Command>;
  kinds: ReadonlyMap<string, RecordKind>;
  digests: readonly Digest[];
  inquiries: readonly Inquiry[];
  /** Raised whenever a digest or an inquiry's keys change, so that what was stored of them is computed again. */
  digestVersion: number;
};
