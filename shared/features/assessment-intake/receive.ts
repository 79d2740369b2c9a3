import { type Fate, fateOf, MOST_ROWS_PER_KEY, type Remark, rejected } from '@shared/imports';
import { dayInWords } from '@shared/kernel/calendar';
import { type Context, defineCommand } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { formatMemberNumber, provisionalKeyFor } from '@shared/kernel/identifiers';
import { Id } from '@shared/kernel/records';
import { INPUT_RULE, refuse } from '@shared/kernel/refusal';
import isEqual from 'fast-deep-equal';
import { z } from 'zod';
import { findTwin, itemsOf, putNewAssessment, RECEIVE_COMMAND } from '../assessments';
import { addMemberOf, MemberRow } from '../imports';
import { findMember, findWhyReadOnly, listName } from '../members';
import { type Entered, enteredFrom, errorsOf, IntakeRow } from './intake-row';
import { type Submission, submissionKind, submissionsUnder } from './submission';

type Answered = Pick<Submission, 'response' | 'controlNumber' | 'errors'>;

function respond(
  row: IntakeRow,
  { answers }: Entered,
  answered: Answered,
  draft: Draft,
  context: Context,
): void {
  const { vendor, sentOn, sequence, ssn, date, parties } = row;
  draft.put(submissionKind, {
    ...answered,
    id: context.newId(),
    vendor,
    sentOn,
    sequence,
    receivedOn: context.today,
    name: listName(row),
    number: findMember(draft)?.number ?? row.number,
    ssn,
    date,
    authorization: answers.authorization ?? '',
    screeners: [parties.screenerId, parties.secondScreenerId, parties.levelTwoScreenerId],
  });
}

/** LOC-2: an office never invents a member ID. */
function addPerson(row: IntakeRow, memberId: string, draft: Draft, context: Context): Remark {
  const { lastName, firstName, middleName, suffix, birthDate, sex, ssn, address } = row;
  const number = row.number ?? provisionalKeyFor(memberId);
  const person = MemberRow.parse({
    number,
    lastName,
    firstName,
    middleName,
    suffix,
    birthDate,
    sex,
    ssn,
    address,
  });
  addMemberOf(person, memberId, draft, context);
  const why = row.number ? 'No member of this office had this ID' : 'No member ID was given';
  return { field: 'number', message: `${why}, so the person was added.`, stored: formatMemberNumber(number) };
}

/** What the row says that is not kept. */
function leftOut({ form, answers, ssn }: IntakeRow, draft: Draft): Remark[] {
  const asked = new Set(itemsOf(form).map(({ key }) => key));
  const unasked = Object.keys(answers).some((key) => answers[key] && !asked.has(key));
  return [
    ...(unasked
      ? [{ field: 'form', message: 'The row has answers that only the full form asks. They were left out.' }]
      : []),
    ...(ssn && ssn !== findMember(draft)?.ssn
      ? [{ field: 'ssn', message: 'The member is on file with something else here, which was kept.' }]
      : []),
  ];
}

function receive(row: IntakeRow, memberId: string, draft: Draft, context: Context): Fate {
  const born = findMember(draft)?.birthDate;
  if (born && born !== row.birthDate) {
    // Nothing is written on a record that may be someone else's, not even a denial.
    const message = `The member on file with this ID was born on ${dayInWords(born)}, and may be someone else.`;
    return rejected([{ field: 'birthDate', message }]);
  }
  const earlier = submissionsUnder(row, draft);
  const first = earlier.find(({ response }) => response !== 'denied');
  if (first) {
    const message = `This key was received on ${dayInWords(first.receivedOn)}, and ${first.response}. Its assessment is ${first.controlNumber}.`;
    // Another date under the same key is an assessment that the vendor may think it has sent.
    return { status: 'bypassed', remarks: first.date === row.date ? [] : [{ field: 'sequence', message }] };
  }
  const entered = enteredFrom(row, draft);
  const errors = errorsOf(row, entered, draft, context.today);
  if (errors.length > 0) {
    if (!earlier.some((each) => isEqual(each.errors, errors)))
      respond(row, entered, { response: 'denied', controlNumber: null, errors }, draft, context);
    return rejected(errors.map(({ item, message }) => ({ field: item, message })));
  }
  return fateOf(draft, (remarks) => {
    const twin = findTwin({ ...entered, id: '' }, draft);
    if (twin) {
      const { controlNumber } = twin;
      const message = `Assessment ${controlNumber} has the same date and source, and was kept.`;
      respond(
        row,
        entered,
        { response: 'skipped', controlNumber, errors: [{ item: 'date', message }] },
        draft,
        context,
      );
      remarks.push({ field: 'date', message });
      return 'bypassed';
    }
    if (!findMember(draft)) remarks.push(addPerson(row, memberId, draft, context));
    const { controlNumber } = putNewAssessment({ ...entered, isActive: true }, 'approved', draft, context);
    respond(row, entered, { response: 'approved', controlNumber, errors: [] }, draft, context);
    remarks.push(...leftOut(row, draft));
    return 'loaded';
  });
}

/** LOC-21 */
export const receiveAssessments = defineCommand({
  name: RECEIVE_COMMAND,
  title: 'Electronic assessment received',
  permission: 'caseload.import',
  input: z.strictObject({ memberId: Id, rows: z.array(IntakeRow).max(MOST_ROWS_PER_KEY) }),
  subject: ({ memberId }) => memberId,
  isDoneIn: ({ rows }, records) =>
    rows.every((row) => {
      const earlier = submissionsUnder(row, records);
      if (earlier.some(({ response }) => response !== 'denied')) return true;
      return earlier.some(({ errors, receivedOn }) =>
        isEqual(errors, errorsOf(row, enteredFrom(row, records), records, receivedOn)),
      );
    }),
  decide({ memberId, rows }, draft, context): Fate[] {
    const message = findWhyReadOnly(draft.before);
    if (message) refuse({ rule: INPUT_RULE, message });
    return rows.map((row) => receive(row, memberId, draft, context));
  },
});
