import { addDays, dayInWords, firstDayOf } from '@shared/kernel/calendar';
import { dueDate, startClock } from '@shared/kernel/deadlines';
import { union } from '@shared/kernel/period';
import type { Task, TaskSource } from '@shared/kernel/task';
import { standingAssessments } from '../assessments';
import { careOf, type LevelCode } from '../level-of-care';

const ASSISTED_LIVING: readonly LevelCode[] = ['F', 'J'];
/** How long before the year is up the worker hears of it. */
const DAYS_OF_WARNING = 30;

/** LOC-23. A change of provider or level within an unbroken stay is no new admission. */
export const assistedLivingTasks: TaskSource = (records, { month, standards }): Task[] => {
  const stay = union(careOf(records).filter(({ code }) => ASSISTED_LIVING.includes(code))).at(-1);
  if (!stay || (stay.end !== null && stay.end < firstDayOf(month))) return [];
  const task = { group: 'New assessments', rule: 'LOC-23', place: 'assessments' };
  const { count: days, due: earliest } = startClock('assessment_lead_days', stay.begin, standards);
  const latest = standingAssessments(records).at(-1);
  if (!latest || latest.date < earliest) {
    const text = `Assisted living began on ${dayInWords(stay.begin)}. No approved assessment is on file from the ${days} days before, or since.`;
    return [{ ...task, text, due: null }];
  }
  const due = dueDate('assessment_years', latest.date, standards);
  if (stay.end !== null && stay.end <= due) return [];
  const text = `Assisted living needs an assessment every year. The latest is of ${dayInWords(latest.date)}.`;
  return [{ ...task, text, due, from: addDays(due, -DAYS_OF_WARNING) }];
};
