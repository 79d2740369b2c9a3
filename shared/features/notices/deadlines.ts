import {
  addDays,
  type Day,
  earliest,
  firstDayOf,
  latest,
  type Month,
  monthAfter,
} from '@shared/kernel/calendar';
import type { DeadlineName } from '@shared/kernel/deadline-rules';
import { dueDate, lastTriggerBefore } from '@shared/kernel/deadlines';
import type { PackId } from '@shared/kernel/packs';
import type { Standards } from '@shared/kernel/standards';

const APPEAL_LIMITS: Partial<Record<PackId, DeadlineName>> = { VA: 'appeal_days', LA: 'la_hearing' };

/** POL-64, AN-17. The other packs have no limit of their own, and take the federal one. */
export const appealDeadline = (noticeDate: Day, standards: Standards, pack: PackId = 'VA'): Day =>
  dueDate(APPEAL_LIMITS[pack] ?? 'fed_hearing', noticeDate, standards);

/** POL-66: the last day to appeal and keep things as they were before `effective`. Never past the deadline. */
export function continuationDeadline(
  noticeDate: Day,
  effective: Day,
  standards: Standards,
  pack: PackId = 'VA',
): Day {
  const afterNotice = dueDate(pack === 'VA' ? 'advance_notice_days' : 'fed_notice', noticeDate, standards);
  return earliest(appealDeadline(noticeDate, standards, pack), latest(addDays(effective, -1), afterNotice));
}

/** POL-42 and POL-60: the first month in which an adverse change can start if its notice is mailed on `day`. */
export const firstMonthAfterNotice = (day: Day, standards: Standards): Month =>
  monthAfter(dueDate('advance_notice_days', day, standards));

export const lastDayToMail = (month: Month, standards: Standards): Day =>
  lastTriggerBefore(firstDayOf(month), ['advance_notice_days'], standards);
