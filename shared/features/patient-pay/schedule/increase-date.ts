import { addMonths, type Day, dateOf, latest, type Month, monthAfter } from '@shared/kernel/calendar';
import type { Standards } from '@shared/kernel/standards';
import { firstMonthAfterNotice } from '../../notices';

/** POL-42: the first month in which an increase that is entered on `day` can start. The old cutoff can only make it later. */
export function firstMonthAfterEntry(day: Day, standards: Standards): Month {
  const missedCutoff =
    standards.isOn('increase_cutoff_applies', day) &&
    dateOf(day) > standards.value('increase_cutoff_day', day);
  return latest(firstMonthAfterNotice(day, standards), addMonths(monthAfter(day), missedCutoff ? 1 : 0));
}
