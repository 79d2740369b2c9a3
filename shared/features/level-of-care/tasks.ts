import { addDays, daysBetween, firstDayOf } from '@shared/kernel/calendar';
import { contains, includes, type Period, periodInWords, uncovered } from '@shared/kernel/period';
import type { RecordReader } from '@shared/kernel/records';
import type { Task, TaskSource } from '@shared/kernel/task';
import { eligibilityOf } from '../members';
import { type Care, longTermCareOf } from './care';
import { levelLabel } from './codes';
import { canBeApproved, pendReason, unbillableDays } from './pend';

const PLACE = 'level-of-care';
/** LOC-14 */
const DAYS_WITHOUT_MEDICAID = 30;
/** How long before cover runs out the worker hears of it. */
const DAYS_OF_WARNING = 30;

function pendTask(care: Care, records: RecordReader): Task {
  const task = { group: 'Pending levels of care', due: null, place: PLACE };
  return canBeApproved(care, records)
    ? { ...task, rule: 'LOC-11', text: `${levelLabel(care.code)} is ready for a supervisor to approve.` }
    : { ...task, rule: 'LOC-7', text: `${levelLabel(care.code)} is pending: ${pendReason(care)}.` };
}

function gapTask(gap: Period, care: Care, records: RecordReader): Task {
  const needsAssessment = uncovered(gap, eligibilityOf(records)).some(
    ({ begin, end }) =>
      begin > care.begin && end !== null && daysBetween(begin, end) >= DAYS_WITHOUT_MEDICAID,
  );
  const assessment = needsAssessment
    ? ' After more than 30 days without Medicaid, a new assessment is due.'
    : '';
  return {
    group: 'Care without eligibility',
    rule: needsAssessment ? 'LOC-14' : 'LOC-12',
    text: `The provider cannot bill ${periodInWords(gap)}: no eligibility covers this care.${assessment}`,
    due: gap.end === null ? gap.begin : null,
    from: addDays(gap.begin, -DAYS_OF_WARNING),
    place: PLACE,
  };
}

export const careTasks: TaskSource = (records, { month }) => {
  // A gap that closed long ago is history, which the timeline shows, and no longer work.
  const longAgo = { begin: '', end: addDays(firstDayOf(month), -3 * DAYS_OF_WARNING) };
  return longTermCareOf(records).flatMap((care) =>
    care.status === 'pending'
      ? [pendTask(care, records)]
      : unbillableDays(care, records)
          .filter((gap) => !contains(longAgo, gap))
          // Care that began before eligibility did was paid for privately.
          .filter((gap) => !includes(gap, care.begin) || contains(gap, care))
          .map((gap) => gapTask(gap, care, records)),
  );
};
