import { monthOf } from '@shared/kernel/calendar';
import { adjoins, type Period } from '@shared/kernel/period';
import type { RecordReader } from '@shared/kernel/records';
import { eligibilityOf } from '../members';

/** The aid categories of the medically needy. */
export const NEEDY = { aged: '018', blind: '038', disabled: '058' } as const;

export const isNeedyCategory = (code: string): boolean => Object.values<string>(NEEDY).includes(code);

/** POL-35: a spenddown covers one month at a time, so the days after one are not a loss of eligibility. */
export const followsClosedPeriod = (gap: Period, records: RecordReader): boolean =>
  eligibilityOf(records).some(
    (period) =>
      isNeedyCategory(period.aidCategory) &&
      adjoins(period, gap) &&
      monthOf(period.begin) === monthOf(period.end ?? ''),
  );
