import { addDays, type Day, firstDayOf } from '@shared/kernel/calendar';
import { includes, type Period, periodInWords, uncovered } from '@shared/kernel/period';
import type { RecordReader } from '@shared/kernel/records';
import type { Task, TaskSource } from '@shared/kernel/task';
import { awaitsMailing } from '../letters';
import { eligibilityOf, getMember } from '../members';
import { providerKind } from '../providers';
import { findForm } from './authorization-forms';
import { outdatedAuthorizations } from './authorization-letter';
import { type Care, longTermCareOf } from './care';
import { followsClosedPeriod } from './closed-period';
import { levelLabel } from './codes';
import { canBeApproved, pendReason, unbillableDays } from './pend';

/** LOC-14 */
const DAYS_WITHOUT_MEDICAID = { usual: 30, stateFacility: 60 };
/** How long before cover runs out the worker hears of it. */
const DAYS_OF_WARNING = 30;
/** A gap that closed longer ago is history, which the timeline shows, and no longer work. */
const DAYS_REMEMBERED = 90;

type Finder = (care: Care, records: RecordReader, since: Day) => Omit<Task, 'place'>[];

const reaches = ({ end }: Period, day: Day): boolean => end === null || end >= day;

const pending: Finder = (care, records) => {
  if (care.status !== 'pending') return [];
  const task = { group: 'Pending levels of care', due: null };
  return canBeApproved(care, records)
    ? [{ ...task, rule: 'LOC-11', text: `${levelLabel(care.code)} is ready for a supervisor to approve.` }]
    : [{ ...task, rule: 'LOC-7', text: `${levelLabel(care.code)} is pending: ${pendReason(care)}.` }];
};

const unbillable: Finder = (care, records, since) => {
  if (care.status !== 'approved') return [];
  const wasPaidPrivately = (gap: Period): boolean => gap.begin === care.begin && canBeApproved(care, records);
  return unbillableDays(care, records)
    .filter((gap) => reaches(gap, since) && !wasPaidPrivately(gap) && !followsClosedPeriod(gap, records))
    .map((gap) => ({
      group: 'Care without eligibility',
      rule: 'LOC-12',
      text: `The provider cannot bill ${periodInWords(gap)}: no eligibility covers this care.`,
      due: gap.end === null ? gap.begin : null,
      from: addDays(gap.begin, -DAYS_OF_WARNING),
    }));
};

function daysAllowedWithoutMedicaid(care: Care, records: RecordReader): number {
  const isStateFacility = care.providerId && records.find(providerKind, care.providerId)?.isStateFacility;
  return DAYS_WITHOUT_MEDICAID[isStateFacility && findForm(care) === 'AS-O-116' ? 'stateFacility' : 'usual'];
}

const reassessment: Finder = (care, records, since) => {
  const days = daysAllowedWithoutMedicaid(care, records);
  const endsTheCare = (lapse: Period): boolean => lapse.end !== null && lapse.end === care.end;
  return uncovered(care, eligibilityOf(records))
    .filter((lapse) => lapse.begin > care.begin && includes(lapse, addDays(lapse.begin, days)))
    .filter((lapse) => reaches(lapse, since) && !endsTheCare(lapse))
    .filter((lapse) => lapse.end !== null || !followsClosedPeriod(lapse, records))
    .map((lapse) => ({
      group: 'New assessments',
      rule: 'LOC-14',
      text: `A new assessment is due: more than ${days} days without Medicaid, ${periodInWords(lapse)}.`,
      due: null,
      from: addDays(lapse.begin, days),
    }));
};

/** Undoing a death does not reopen the care that it ended. */
const endedByNoDeath: Finder = (care, records) => {
  if (care.endReason !== 'died' || getMember(records).deathDate) return [];
  const text = `${levelLabel(care.code)} ended with a death, but none is recorded. Correct its end, or record the death.`;
  return [{ group: 'Levels of care to review', rule: 'LOC-3', text, due: null }];
};

function lettersToWithdraw(records: RecordReader): Task[] {
  return outdatedAuthorizations(records)
    .filter((letter) => awaitsMailing(records, letter))
    .map(({ number }) => ({
      group: 'Letters that are out of date',
      rule: 'LOC-27',
      text: `The level of care changed after letter ${number} was issued. Withdraw it, unless it was mailed.`,
      due: null,
      place: 'letters',
    }));
}

export const careTasks: TaskSource = (records, { month }) => {
  const since = addDays(firstDayOf(month), -DAYS_REMEMBERED);
  const ofCare = longTermCareOf(records).flatMap((care) =>
    [pending, unbillable, reassessment, endedByNoDeath].flatMap((find) => find(care, records, since)),
  );
  return [...ofCare.map((task) => ({ ...task, place: 'level-of-care' })), ...lettersToWithdraw(records)];
};
