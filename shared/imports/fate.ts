import type { Draft } from '../kernel/draft';
import { attempt } from '../kernel/refusal';

/** `field` is a column's path. `stored` is what was kept in place of the value read. */
export type Remark = { field?: string; message: string; stored?: string };

/** LOC-46: a row is loaded, bypassed because it is on file already, or rejected. Only a rejection's remarks are fatal. */
export type Fate = { status: 'loaded' | 'bypassed' | 'rejected'; remarks: Remark[] };

export const rejected = (remarks: readonly Remark[]): Fate => ({
  status: 'rejected',
  remarks: remarks.map(({ field, message }) => ({ field, message })),
});

/** Loads one row within a command. `load` must refuse before it writes, since a draft takes nothing back. */
export function fateOf(draft: Draft, load: (remarks: Remark[]) => 'loaded' | 'bypassed'): Fate {
  const remarks: Remark[] = [];
  const tried = attempt(() => ({ status: load(remarks) }));
  const warnings = draft.warnings.splice(0).map(({ field, message }) => ({ field, message }));
  return tried.ok ? { status: tried.status, remarks: [...remarks, ...warnings] } : rejected(tried.refusals);
}
