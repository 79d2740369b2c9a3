import { addDays } from '@shared/kernel/calendar';
import { common, intersect, overlaps, type Period, uncovered } from '@shared/kernel/period';
import type { RecordReader } from '@shared/kernel/records';
import { HOSPICE, longTermCareOf, type Stay, staysOf } from '../../level-of-care';
import { coverageOf, eligibilityOf, getMember } from '../../members';
import { barredPeriods } from '../../penalty';
import type { Household } from '../calculation/budget';

export const fullCoverageOf = (records: RecordReader): Period[] =>
  eligibilityOf(records).filter(({ aidCategory }) => coverageOf(aidCategory) === 'full');

/** PP-10 and POL-56: the stays, cut down to the days that can carry patient pay. */
export function payableStays(records: RecordReader): Stay[] {
  const { birthDate, deathDate } = getMember(records);
  const life = { begin: birthDate, end: deathDate && addDays(deathDate, -1) };
  const days = common(fullCoverageOf(records), uncovered(life, barredPeriods(records)));
  return staysOf(records).flatMap((stay) =>
    days.flatMap((period) => {
      const shared = intersect(stay, period);
      return shared ? [{ ...stay, ...shared }] : [];
    }),
  );
}

/** POL-6: hospice with no other care has patient pay only if it is given in a facility, which only the worker knows. */
export const isHospiceAlone = (stay: Stay, records: RecordReader): boolean =>
  stay.isHospice && !longTermCareOf(records).some((care) => care.code !== HOSPICE && overlaps(care, stay));

export function householdOf(records: RecordReader): Household {
  const { locality, spouse } = getMember(records);
  return { locality, hasSpouse: spouse !== null };
}
