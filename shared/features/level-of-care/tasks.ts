import { addDays, type Day, dayInWords, firstDayOf, monthOf } from '@shared/kernel/calendar';
import type { Outlook } from '@shared/kernel/digest';
import { type Period, periodInWords } from '@shared/kernel/period';
import type { RecordReader } from '@shared/kernel/records';
import { attempt } from '@shared/kernel/refusal';
import type { Task, TaskSource } from '@shared/kernel/task';
import { awaitsMailing } from '../letters';
import { findCancelled, getMember } from '../members';
import { type LongAbsence, longHospitalStays, longLapses } from './absences';
import { outdatedAuthorizations } from './authorization-letter';
import { type Care, longTermCareOf } from './care';
import { followsClosedPeriod } from './closed-period';
import { levelLabel } from './codes';
import { findKeepingCutOff } from './cut-off';
import { canBeApproved, pendReason, unbillableDays } from './pend';
import { findUnreviewed } from './reinstatement';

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

/** A lapse is forgotten like any gap, since old eligibility comes from files that hold no assessments. */
function newAssessments(records: RecordReader, outlook: Outlook, since: Day): Omit<Task, 'place'>[] {
  const taskFor = (where: string, absence: LongAbsence): Omit<Task, 'place'> => ({
    group: 'New assessments',
    rule: 'LOC-14',
    text: `A new assessment is due: more than ${absence.days} days ${where}, ${periodInWords(absence)}.`,
    due: null,
    from: absence.from,
  });
  return [
    ...longHospitalStays(records, outlook).map((stay) => taskFor('in hospital', stay)),
    ...longLapses(records, outlook)
      .filter((lapse) => reaches(lapse, since))
      .map((lapse) => taskFor('without Medicaid', lapse)),
  ];
}

/** LOC-13: the deadline for keeping the care. Once that has passed, the task of LOC-12 is left. */
function reinstatementDeadline(records: RecordReader, { month, standards }: Outlook): Omit<Task, 'place'>[] {
  const cancelled = findCancelled(records);
  if (!cancelled || !longTermCareOf(records).some((care) => care.begin <= cancelled.end && !care.end))
    return [];
  const found = attempt(() => ({ cutOff: findKeepingCutOff(cancelled.cancellation, standards) }));
  if (!found.ok || !found.cutOff || monthOf(addDays(found.cutOff, -1)) < month) return [];
  const lastChance = addDays(found.cutOff, -1);
  const text = `Eligibility is cancelled after ${dayInWords(cancelled.end)}. Only a reinstatement by ${dayInWords(lastChance)} keeps the level of care without a review.`;
  return [{ group: 'Cancelled eligibility', rule: 'LOC-13', text, due: lastChance }];
}

function reinstatementReview(records: RecordReader): Omit<Task, 'place'>[] {
  const reinstatement = findUnreviewed(records);
  if (!reinstatement) return [];
  const { outcome, why, lastDay } = reinstatement;
  const next =
    outcome === 'review' ? 'Decide whether it goes on.' : 'If the member is in care, record a new admission.';
  const text = `The level of care ended on ${dayInWords(lastDay)}, because ${why}. ${next}`;
  return [{ group: 'Levels of care to review', rule: 'LOC-13', text, due: null }];
}

export const careTasks: TaskSource = (records, outlook) => {
  const since = addDays(firstDayOf(outlook.month), -DAYS_REMEMBERED);
  const ofCare = [
    ...longTermCareOf(records).flatMap((care) =>
      [pending, unbillable, endedByNoDeath].flatMap((find) => find(care, records, since)),
    ),
    ...[newAssessments, reinstatementDeadline, reinstatementReview].flatMap((find) =>
      find(records, outlook, since),
    ),
  ];
  return [...ofCare.map((task) => ({ ...task, place: 'level-of-care' })), ...lettersToWithdraw(records)];
};
