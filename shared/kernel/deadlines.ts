import { z } from 'zod';
import {
  addDays,
  addMonths,
  Day,
  dateOf,
  earliest,
  firstDayOf,
  lastDayOf,
  type Month,
  monthAfter,
  monthOf,
} from './calendar';
import { DEADLINE_NAMES, DEADLINES, type DeadlineName, type DeadlineRule } from './deadline-rules';
import type { PackId } from './packs';
import type { StandardRow, Standards } from './standards';
import { addWorkingDays, countDays, isMailingDay, isWorkingDay, workingDayFrom } from './working-days';

/** That date of the month, or its last day if it has no such date. */
const dayIn = (month: Month, date: number): Day =>
  earliest(`${month}-${String(date).padStart(2, '0')}`, lastDayOf(month));

const MONTHS_IN_YEAR = 12;

function countFrom(trigger: Day, count: number, rule: DeadlineRule, standards: Standards): Day {
  const { counts, pack } = rule;
  const [month, date] = [monthOf(trigger), dateOf(trigger)];
  switch (counts) {
    case 'days':
      return addDays(trigger, count);
    case 'days-before':
      return addDays(trigger, -count);
    case 'working-days':
    case 'mailing-days': {
      const isCounted = counts === 'working-days' ? isWorkingDay : isMailingDay;
      return countDays(trigger, count, (day) => isCounted(day, pack, standards));
    }
    case 'months':
      return lastDayOf(addMonths(month, count));
    case 'whole-months':
      return dayIn(addMonths(month, count), date);
    case 'years':
      // For February 29 that is March 1.
      return addDays(firstDayOf(addMonths(month, count * MONTHS_IN_YEAR)), date - 1);
    case 'date-in-month':
      return dayIn(month, count);
    case 'next-date':
      return dayIn(trigger < dayIn(month, count) ? month : monthAfter(month), count);
  }
}

/** CW-2: the row that a deadline with this trigger goes by. */
export function findVersion(rule: DeadlineName, trigger: Day, standards: Standards): StandardRow | undefined {
  const row = standards.find(rule, trigger);
  if (row || !DEADLINES[rule].reachesBack) return row;
  const [first] = standards
    .rowsOf(rule)
    .map(({ effective }) => effective)
    .sort();
  return first && trigger < first ? standards.find(rule, first) : undefined;
}

/** CW-2: a deadline as it was set, which the record that it runs for keeps. `version` is its row's first day. */
export const Clock = z.strictObject({
  rule: z.enum(DEADLINE_NAMES),
  version: Day,
  count: z.int(),
  trigger: Day,
  due: Day,
});
export type Clock = z.infer<typeof Clock>;

export function startClock(rule: DeadlineName, trigger: Day, standards: Standards): Clock {
  const [definition, row] = [DEADLINES[rule], findVersion(rule, trigger, standards)];
  // Where there is no row, `value` refuses and names the missing figure.
  const count = row?.value ?? standards.value(rule, trigger);
  const day = countFrom(trigger, count, definition, standards);
  const due = definition.rollsForward ? workingDayFrom(day, definition.pack, standards) : day;
  return { rule, version: row?.effective ?? trigger, count, trigger, due };
}

/** CW-1: `trigger` is day 0, and acting on the day that this gives is timely. */
export const dueDate = (rule: DeadlineName, trigger: Day, standards: Standards): Day =>
  startClock(rule, trigger, standards).due;

/** The last day on which waits of these rules can begin, and all be over before `day`. */
export function lastTriggerBefore(day: Day, rules: readonly DeadlineName[], standards: Standards): Day {
  let trigger = addDays(day, -1);
  while (rules.some((rule) => dueDate(rule, trigger, standards) >= day)) trigger = addDays(trigger, -1);
  return trigger;
}

export type ClockStatus = 'running' | 'met' | 'met-late' | 'cancelled';

/** `done` is the day on which the worker finalized it, whenever that was synced (CW-4). */
export function clockStatus({ due }: Clock, done: Day | null | 'cancelled'): ClockStatus {
  if (done === null) return 'running';
  if (done === 'cancelled') return done;
  return done <= due ? 'met' : 'met-late';
}

/** CW-3: the cutoff of a month for which headquarters has published none. */
export function usualCutoffOf(month: Month, pack: PackId, standards: Standards): Day {
  const count = standards.value('cutoff_working_days', firstDayOf(month));
  return addWorkingDays(firstDayOf(monthAfter(month)), -count, pack, standards);
}

/** CW-3: the last day on which a change reaches next month's cash or food benefit. */
export function cutoffOf(month: Month, pack: PackId, standards: Standards): Day {
  const published = standards.find('cutoff_date', firstDayOf(month), pack);
  return published ? dayIn(month, published.value) : usualCutoffOf(month, pack, standards);
}

/** CW-30: the first month whose issuance a change made on `day` reaches. */
export const monthAfterCutoff = (day: Day, pack: PackId, standards: Standards): Month =>
  addMonths(monthOf(day), day <= cutoffOf(monthOf(day), pack, standards) ? 1 : 2);
