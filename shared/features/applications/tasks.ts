import { addDays, dayInWords, earliest, formatMonth, lastDayOf } from '@shared/kernel/calendar';
import { DEADLINES } from '@shared/kernel/deadline-rules';
import { getProgram } from '@shared/kernel/packs';
import type { RecordReader } from '@shared/kernel/records';
import type { Task, TaskSource } from '@shared/kernel/task';
import { findCase } from '../cases';
import {
  type Application,
  applicationKind,
  applicationsOf,
  type DatedApplication,
  isUndecided,
  pendingApplications,
} from './application';
import { findDelayNoticeDay } from './delay';
import { findFoodProgram } from './denial';
import { servesForFood } from './intake';
import { toExtend } from './presumptive';
import { opensOn, redeterminationsOf } from './redetermination';
import { proofsInWords, verificationKind } from './verification';

type Unplaced = Omit<Task, 'place'>;

/** How long before it is due a review shows. */
const DAYS_AHEAD = 5;

const labelOf = ({ program }: { program: string }): string => getProgram(program).label;

const toSign = (records: RecordReader): Unplaced[] =>
  applicationsOf(records)
    .filter(({ status }) => status === 'draft')
    .map((each) => ({
      group: 'Applications to sign',
      rule: 'CW-5',
      text: `The application for ${labelOf(each)} has no date until it is signed.`,
      due: null,
    }));

function toDecide(application: DatedApplication): Unplaced {
  const [[limit], review] = [application.limits, application.reviews.at(-1)];
  const what = `the application for ${labelOf(application)} of ${dayInWords(application.applied)}`;
  if (review?.reason === 'agency')
    return {
      group: 'Applications held up by the agency',
      rule: 'CW-11',
      text: `Act now on ${what}. Its review found that the agency is holding it up.`,
      due: earliest(review.day, limit?.due ?? review.day),
    };
  const isExcusable = review?.reason === 'third-party' && limit && DEADLINES[limit.rule].isExcusable;
  return {
    group: 'Applications to decide',
    rule: 'CW-1',
    text: `Decide ${what}.${isExcusable ? ' It is waiting for a third party, which excuses a delay.' : ''}`,
    due: limit?.due ?? null,
  };
}

function toReview({ nextReview: clock, ...application }: Application): Unplaced[] {
  if (!clock) return [];
  const text = `Record why the application for ${labelOf(application)} is still pending.`;
  const from = addDays(clock.due, -DAYS_AHEAD);
  return [{ group: 'Pending applications to review', rule: 'CW-11', text, due: clock.due, from }];
}

function toTell(application: Application, records: RecordReader): Unplaced[] {
  const due = findDelayNoticeDay(application, records);
  const text = `The time to decide on ${labelOf(application)} has run out. Send the delay notice.`;
  return due ? [{ group: 'Delay notices to send', rule: 'CW-12', text, due, from: due }] : [];
}

/** CW-9: a day that has passed raises a task, and denies nothing. */
function toChase(records: RecordReader): Unplaced[] {
  const asked = records.all(verificationKind).filter(({ status, ownerId }) => {
    const application = records.find(applicationKind, ownerId);
    return status === 'requested' && (!application || isUndecided(application));
  });
  return [...new Set(asked.flatMap(({ due }) => due ?? []))].map((due) => ({
    group: 'Proof that has not come',
    rule: 'CW-9',
    text: `Not in by ${dayInWords(due)}: ${proofsInWords(
      asked.filter((each) => each.due === due),
      records,
    )}.`,
    due,
    from: addDays(due, 1),
  }));
}

/** CW-10: the latest application that still serves for SNAP. */
export const findForFood = (records: RecordReader): Application | undefined =>
  applicationsOf(records).findLast((each) => servesForFood(each) && findFoodProgram(each, records));

function toCarryOver(records: RecordReader): Unplaced[] {
  const application = findForFood(records);
  if (!application) return [];
  const text = `The application for ${labelOf(application)} still serves for SNAP. Ask for no new one.`;
  return [{ group: 'SNAP to consider', rule: 'CW-10', text, due: null }];
}

const toRedetermine = (records: RecordReader): Unplaced[] =>
  redeterminationsOf(records).map((each) => ({
    group: 'Redeterminations',
    rule: 'CW-16',
    text: `Redetermine ${labelOf(each)}, which is due in ${formatMonth(each.month)}.`,
    due: lastDayOf(each.month),
    from: opensOn(each.month),
  }));

export const applicationTasks: TaskSource = (records) => {
  if (!findCase(records)) return [];
  return [
    ...toSign(records),
    ...pendingApplications(records).flatMap((each) => [
      toDecide(each),
      ...toReview(each),
      ...toTell(each, records),
    ]),
    ...toExtend(records),
    ...toChase(records),
    ...toCarryOver(records),
    ...toRedetermine(records),
  ].map((task) => ({ ...task, place: 'case/applications' }));
};
