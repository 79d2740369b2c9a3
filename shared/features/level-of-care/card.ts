import { defineDigest } from '@shared/kernel/digest';
import { touchesMonth } from '@shared/kernel/period';
import { type Care, careOf } from './care';

/** The levels of care that touch this month, in date order. */
export const careCard = defineDigest<Pick<Care, 'code' | 'providerId' | 'status' | 'begin' | 'end'>[]>({
  name: 'care',
  compute: (records, { month }) =>
    careOf(records)
      .filter((care) => touchesMonth(care, month))
      .map(({ code, providerId, status, begin, end }) => ({ code, providerId, status, begin, end })),
});
