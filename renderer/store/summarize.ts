import { type Day, monthOf } from '@shared/kernel/calendar';
import type { Catalog } from '@shared/kernel/catalog';
import type { Summary } from '@shared/kernel/digest';
import type { Records } from '@shared/kernel/records';
import { latestEdition, Standards } from '@shared/kernel/standards';

/** The name under which a summary notes that one of its digests could not be computed. */
const INCOMPLETE = 'incomplete';

export const isIncomplete = (summary: Summary): boolean => summary.digests[INCOMPLETE] === true;

export const markedIncomplete = (summary: Summary): Summary => ({
  ...summary,
  digests: { ...summary.digests, [INCOMPLETE]: true },
});

/** All that summaries depend on besides their own records. When it changes, they are computed again. */
export function stampFor(catalog: Catalog, reference: Records, today: Day): string {
  const { statewide, office } = latestEdition(reference);
  return [catalog.digestVersion, Standards.shipped.rows.length, statewide, office, monthOf(today)].join('/');
}

export function summarize(subject: string, records: Records, catalog: Catalog, today: Day): Summary {
  const outlook = { month: monthOf(today), standards: Standards.current(records) };
  const digests = catalog.digests.map((digest) => {
    // A fault in one member's worklist must neither refuse a save nor lock the office out.
    try {
      return [digest.name, digest.compute(records, outlook)];
    } catch {
      return [INCOMPLETE, true];
    }
  });
  return { subject, stamp: stampFor(catalog, records, today), digests: Object.fromEntries(digests) };
}
