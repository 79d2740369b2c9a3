import { addDays } from '@shared/kernel/calendar';
import { common, includes, overlaps, type Period, uncovered } from '@shared/kernel/period';
import type { RecordReader } from '@shared/kernel/records';
import { coverageOf, eligibilityOf, findAidCategory, getMember, isBarredFromCare } from '../members';
import { type Care, type CareTerms, isLongTermCare } from './care';
import { LEVELS, type LevelCode } from './codes';

export type Standing = Pick<Care, 'status' | 'pendCategory'>;

/** LOC-7 to LOC-9 */
function pends(aidCategory: string, code: LevelCode): boolean {
  if (LEVELS[code].isAssistedLiving && coverageOf(aidCategory) === 'auxiliary-grant') return false;
  return isBarredFromCare(aidCategory);
}

/** LOC-10 */
export function statusOnEntry(care: CareTerms, records: RecordReader): Standing {
  const periods = eligibilityOf(records);
  const tested =
    periods.find((each) => includes(each, care.begin)) ?? periods.find((each) => overlaps(each, care));
  const isPending = isLongTermCare(care) && (!tested || pends(tested.aidCategory, care.code));
  return isPending
    ? { status: 'pending', pendCategory: tested?.aidCategory ?? null }
    : { status: 'approved', pendCategory: null };
}

function coveredDays(care: CareTerms, records: RecordReader): Period[] {
  return common(
    [care],
    eligibilityOf(records).filter(({ aidCategory }) => !pends(aidCategory, care.code)),
  );
}

/** LOC-11 */
export const canBeApproved = (care: CareTerms, records: RecordReader): boolean =>
  coveredDays(care, records).length > 0;

/** LOC-12: the days of an approved level of care, before any death, that Medicaid will not pay for. */
export function unbillableDays(care: Care, records: RecordReader): Period[] {
  const { deathDate } = getMember(records);
  const alive = { begin: care.begin, end: deathDate && addDays(deathDate, -1) };
  return uncovered(care, coveredDays(care, records)).flatMap((gap) => common([gap], [alive]));
}

export function pendReason({ pendCategory }: Care): string {
  return pendCategory
    ? `aid category ${pendCategory} (${findAidCategory(pendCategory)?.label ?? 'not in the list'}) does not cover this care`
    : 'no eligibility was on file for these dates';
}
