import type { StandardRow, Standards } from '@shared/kernel/standards';
import type { Section, Version } from '../../budget-templates';
import type { Circumstances, Someone } from '../circumstances';
import type { Entries, Placing } from '../entries';
import type { SheetLine } from '../sheet';
import type { Exact } from './exact';

/** All that a budget is worked out from. */
export type Givens = {
  version: Version;
  entries: Entries;
  circumstances: Circumstances;
  standards: Standards;
};

export type Placed = Placing & Someone;

/** One copy of a section, and whose it is. Only a section that repeats has an `ownerId`. */
export type Copy = { section: Section; people: Placed[]; ownerId: string | null };

/** What a line is read in. `used` collects the rows of tables. */
export type Setting = Givens & { people: Placed[]; copy: Copy; used: Set<StandardRow> };

/** A value before it is rounded, and how it was reached. */
export type Reached = { value: Exact; how: string; isCount?: boolean };

/** BT-27: ends the working of one line. It never leaves the evaluator. */
export class Missing extends Error {
  constructor(
    message: string,
    readonly more: Partial<Pick<SheetLine, 'isWaiting' | 'lacks'>> = {},
  ) {
    super(message);
  }
}

export function missing(message: string, more?: Missing['more']): never {
  throw new Missing(message, more);
}
