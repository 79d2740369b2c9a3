import {
  addDays,
  addMonths,
  type Day,
  dateOf,
  firstDayOf,
  latest,
  type Month,
  monthAfter,
} from '@shared/kernel/calendar';
import type { Standards } from '@shared/kernel/standards';

/** POL-42: the first month in which an increase can start if its notice is mailed on `day`. */
export const firstMonthAfterNotice = (day: Day, standards: Standards): Month =>
  monthAfter(addDays(day, standards.value('advance_notice_days', day)));

/** As above, for an increase entered on `day`. The old cutoff can only make it later. */
export function firstMonthAfterEntry(day: Day, standards: Standards): Month {
  const missedCutoff =
    standards.isOn('increase_cutoff_applies', day) &&
    dateOf(day) > standards.value('increase_cutoff_day', day);
  return latest(firstMonthAfterNotice(day, standards), addMonths(monthAfter(day), missedCutoff ? 1 : 0));
}

export function lastDayToMail(month: Month, standards: Standards): Day {
  const first = firstDayOf(month);
  return addDays(first, -1 - standards.value('advance_notice_days', first));
}
