import { businessDayFrom } from '@shared/kernel/business-days';
import {
  addDays,
  type Day,
  earliest,
  firstDayOf,
  latest,
  type Month,
  monthAfter,
} from '@shared/kernel/calendar';
import type { Standards } from '@shared/kernel/standards';

/** POL-64 */
export const appealDeadline = (noticeDate: Day, standards: Standards): Day =>
  businessDayFrom(addDays(noticeDate, standards.value('appeal_days', noticeDate)));

/** POL-66: the last day to appeal and keep things as they were before `effective`. Never past the deadline. */
export function continuationDeadline(noticeDate: Day, effective: Day, standards: Standards): Day {
  const afterNotice = addDays(noticeDate, standards.value('advance_notice_days', noticeDate));
  return earliest(appealDeadline(noticeDate, standards), latest(addDays(effective, -1), afterNotice));
}

/** POL-42 and POL-60: the first month in which an adverse change can start if its notice is mailed on `day`. */
export const firstMonthAfterNotice = (day: Day, standards: Standards): Month =>
  monthAfter(addDays(day, standards.value('advance_notice_days', day)));

export function lastDayToMail(month: Month, standards: Standards): Day {
  const first = firstDayOf(month);
  return addDays(first, -1 - standards.value('advance_notice_days', first));
}
