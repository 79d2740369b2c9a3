import { type BillFacts, billsOf } from '@shared/features/patient-pay';
import type { Cents } from '@shared/kernel/money';
import type { RecordReader } from '@shared/kernel/records';
import type { z } from 'zod';

/**
 * Those of a budget's bills that are not on file yet. Each step restates the whole budget, and a bill must be
 * deducted once. They are entered as old bills, the kind that is allowed in any setting with no approval.
 */
export function newBillsOf(listed: readonly Cents[], records: RecordReader): z.input<typeof BillFacts>[] {
  const onFile = billsOf(records)
    .filter(({ status }) => status !== 'denied')
    .map(({ amount }) => amount);
  return listed.flatMap((amount) => {
    const place = onFile.indexOf(amount);
    if (place >= 0) onFile.splice(place, 1);
    return place >= 0 || amount === 0
      ? []
      : { kind: 'old', description: 'Medical bill', amount, isDocumented: true };
  });
}
