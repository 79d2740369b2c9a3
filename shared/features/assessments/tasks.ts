import { dayInWords } from '@shared/kernel/calendar';
import { dueDate } from '@shared/kernel/deadlines';
import { isProvisional } from '@shared/kernel/identifiers';
import type { RecordReader } from '@shared/kernel/records';
import type { Standards } from '@shared/kernel/standards';
import type { Task, TaskSource } from '@shared/kernel/task';
import { plural } from '@shared/kernel/text';
import { awaitsMailing, eventsOf } from '../letters';
import { getMember } from '../members';
import { type Assessment, assessmentsOf } from './assessment';
import { findCorrectionLetter, outdatedCorrectionLetters, pendedAssessments } from './correction-letter';
import { findTwin } from './entry';

const place = 'assessments';

function pended(assessment: Assessment, records: RecordReader, standards: Standards): Task {
  const { date, source, faults, screenerId } = assessment;
  const letter = findCorrectionLetter(assessment, records);
  const mailed = letter && eventsOf(records, letter).find(({ what }) => what === 'mailed')?.day;
  const unsent = screenerId
    ? 'Correct it, or mail the letter to its screener.'
    : 'Name its screener, so that it can be sent back.';
  return {
    group: 'Pended assessments',
    rule: 'LOC-20',
    text: `The ${source} assessment of ${dayInWords(date)} has ${plural(faults.length, 'item')} to correct. ${mailed ? `It went back to its screener on ${dayInWords(mailed)}.` : unsent}`,
    due: mailed ? dueDate('correction_return_days', mailed, standards) : null,
    place,
  };
}

/** Two workstations, or a merge, can bring together what one form would have refused. */
function twins(records: RecordReader): Task[] {
  return assessmentsOf(records)
    .filter((each) => (findTwin(each, records)?.id ?? each.id) < each.id)
    .map(({ controlNumber, date }) => ({
      group: 'Assessments entered twice',
      rule: 'LOC-18',
      text: `Assessment ${controlNumber} of ${dayInWords(date)} has the same date and source as another. A supervisor can delete one.`,
      due: null,
      place,
    }));
}

function lettersToWithdraw(records: RecordReader): Task[] {
  return outdatedCorrectionLetters(records)
    .filter((letter) => awaitsMailing(records, letter))
    .map(({ number }) => ({
      group: 'Letters that are out of date',
      rule: 'LOC-31',
      text: `The assessment changed after letter ${number} was issued. Withdraw it, unless it was mailed.`,
      due: null,
      place: 'letters',
    }));
}

const NEEDS_ID: Task = {
  group: 'Members without an ID',
  rule: 'LOC-2',
  text: 'The member has no ID yet. Ask headquarters for one, or merge this record with the one that has it.',
  due: null,
  place: 'overview',
};

export const assessmentTasks: TaskSource = (records, { standards }) => [
  ...pendedAssessments(records).map((assessment) => pended(assessment, records, standards)),
  ...twins(records),
  ...lettersToWithdraw(records),
  ...(isProvisional(getMember(records).number) ? [NEEDS_ID] : []),
];
