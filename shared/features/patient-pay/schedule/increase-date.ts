import { addMonths, type Day, latest, type Month, monthAfter } from '@shared/kernel/calendar';
import { dueDate } from '@shared/kernel/deadlines';
import type { Standards } from '@shared/kernel/standards';
import { firstMonthAfterNotice } from '../../notices';

/** POL-42: the first month in which an increase that is entered on `day` can start. The old cutoff can only make it later. */
export function firstMonthAfterEntry(day: Day, standards: Standards): Month {
  const missedCutoff =
    standards.isOn('increase_cutoff_applies', day) && day > dueDate('increase_cutoff_day', day, standards);
  return latest(firstMonthAfterNotice(day, standards), addMonths(monthAfter(day), missedCutoff ? 1 : 0));
}
