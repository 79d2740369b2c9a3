import { firstDayOf, monthAfter } from '@shared/kernel/calendar';
import { formatMoney } from '@shared/kernel/money';
import { includes } from '@shared/kernel/period';
import type { TaskSource } from '@shared/kernel/task';
import { activeSegments, isImported } from '../patient-pay';

/** No mass change or new standard moves an override, so one that nobody here has chosen must not run on unseen. */
export const importTasks: TaskSource = (records, { month }) => {
  const coming = activeSegments(records).find((segment) => includes(segment, firstDayOf(monthAfter(month))));
  if (!coming || !isImported(coming.terms) || coming.terms.override === null) return [];
  const text = `The imported amount of ${formatMoney(coming.amount)} is an override. Check the budget, and set patient pay from it.`;
  return [{ group: 'Patient pay to review', rule: 'PP-4', text, due: null, place: 'patient-pay' }];
};
