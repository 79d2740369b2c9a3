import type { Month } from './calendar';
import type { RecordReader } from './records';
import type { Standards } from './standards';

/** A digest holds for a whole month, so it gives dates and leaves comparing them with today to the screen. */
export type Outlook = { month: Month; standards: Standards };

/** A few facts about one subject, kept beside its records so that lists and search need not load them. */
export type Digest<Value = unknown> = {
  name: string;
  compute(records: RecordReader, outlook: Outlook): Value | undefined;
};

export function defineDigest<Value>(digest: Digest<Value>): Digest<Value> {
  return digest;
}

/** All of a subject's digests. `stamp` tells what they were computed under. */
export type Summary = { subject: string; stamp: string; digests: Record<string, unknown> };

export function digestOf<Value>(summary: Summary, digest: Digest<Value>): Value | undefined {
  return summary.digests[digest.name] as Value | undefined;
}

/**
 * The subjects whose summary was replaced, added or removed. Each map is a copy of an earlier one, so walking the two
 * in step finds them without a look-up. Were the order to differ, it would name too many, and never too few.
 */
export function changedSubjects(
  before: ReadonlyMap<string, Summary>,
  after: ReadonlyMap<string, Summary>,
): Set<string> {
  const changed = new Set<string>();
  if (before === after) return changed;
  const olds = before.values();
  let old = olds.next().value;
  for (const summary of after.values()) {
    if (summary !== old) {
      for (; old && old.subject !== summary.subject; old = olds.next().value) changed.add(old.subject);
      if (summary !== old) changed.add(summary.subject);
    }
    old = olds.next().value;
  }
  for (; old; old = olds.next().value) changed.add(old.subject);
  return changed;
}
