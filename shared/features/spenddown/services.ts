import { includes, type Period, periodInWords } from '@shared/kernel/period';
import { refuseIf } from '@shared/kernel/refusal';
import type { Service } from './facts';
import type { Expense } from './tally';

/** Each belongs to the decision that has its date, so no other can count it. */
export function serviceExpenses(services: readonly Service[], days: Period): Expense[] {
  return services.map((service, place) => {
    refuseIf(!includes(days, service.day), {
      rule: 'POL-35',
      field: `services.${place}.day`,
      message: `This decision takes services ${periodInWords(days)}.`,
    });
    return { ...service, kind: 'bill', billId: null };
  });
}
