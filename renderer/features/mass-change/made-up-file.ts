import { type ColaRow, colaFile } from '@shared/features/mass-change';
import { activeSegments } from '@shared/features/patient-pay';
import { writtenAs } from '@shared/imports';
import { percentOf } from '@shared/kernel/money';
import { writeCsv } from '@shared/tables';
import type { Store } from '../../store';
import { officeCaseload } from './caseloads';

/** 3%, and not Social Security's figure. It only ever meets the sample county's made-up people. */
const MADE_UP_RISE = 300;

/** A cost-of-living file for the sample county, whose visitor has none. */
export async function madeUpFile(store: Store): Promise<Uint8Array> {
  const rows: ColaRow[] = [];
  for (const { subject, memberNumber, upshots } of await officeCaseload(store).list('everyone')) {
    const ssa = activeSegments(await store.load(subject)).at(-1)?.terms.budget.ssa;
    // Trying it a second time gives the same file.
    const known = upshots.at(-1)?.benefit?.now;
    if (ssa) rows.push({ memberNumber, ssa: known ?? ssa + percentOf(ssa, MADE_UP_RISE) });
  }
  return writeCsv(writtenAs(colaFile.columns(store.snapshot().today), rows));
}
