import { type Day, monthOf } from '@shared/kernel/calendar';
import type { Catalog } from '@shared/kernel/catalog';
import type { Summary } from '@shared/kernel/digest';
import type { Identified, Records } from '@shared/kernel/records';
import { latestEdition, Standards } from '@shared/kernel/standards';
import { v5 } from 'uuid';

/** The name under which a summary notes that one of its digests could not be computed. */
const INCOMPLETE = 'incomplete';

export const isIncomplete = (summary: Summary): boolean => summary.digests[INCOMPLETE] === true;

export const markedIncomplete = (summary: Summary): Summary => ({
  ...summary,
  digests: { ...summary.digests, [INCOMPLETE]: true },
});

const fingerprints = new WeakMap<readonly Identified[], string>();

/** By content, since a count would miss an edit. Subjects share the reference records' lists, so each is hashed once. */
function fingerprintOf(all: readonly Identified[]): string {
  if (all.length === 0) return '';
  const fingerprint = fingerprints.get(all) ?? v5(JSON.stringify(all), v5.URL).slice(-12);
  fingerprints.set(all, fingerprint);
  return fingerprint;
}

/** All that summaries depend on besides their own records. When it changes, they are computed again. */
export function stampFor(catalog: Catalog, reference: Records, today: Day): string {
  const { statewide, office } = latestEdition(reference);
  const read = [...catalog.kinds.values()]
    .filter(({ outdatesSummaries }) => outdatesSummaries)
    .map((kind) => fingerprintOf(reference.all(kind)));
  const shipped = Standards.shipped.rows.length;
  return [catalog.digestVersion, shipped, statewide, office, monthOf(today), ...read].join('/');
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
