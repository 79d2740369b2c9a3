import { defineDigest } from '@shared/kernel/digest';
import type { Cents } from '@shared/kernel/money';
import { touchesMonth } from '@shared/kernel/period';
import { activeSegments } from './schedule/segment';

/** What each provider collects this month. */
export const patientPayCard = defineDigest<{ providerId: string; amount: Cents }[]>({
  name: 'patient-pay',
  compute: (records, { month }) =>
    activeSegments(records)
      .filter((segment) => touchesMonth(segment, month))
      .map(({ providerId, amount }) => ({ providerId, amount })),
});
