import { type Fate, fateOf, MOST_ROWS_PER_KEY, type Remark } from '@shared/imports';
import { NAME_LIMIT } from '@shared/kernel/address';
import { Day, dayInWords } from '@shared/kernel/calendar';
import { editsBetween } from '@shared/kernel/changes';
import { type Context, defineCommand } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { findLocality, findWrittenLocality, localityLabel, stateOf } from '@shared/kernel/localities';
import { officeKind } from '@shared/kernel/office';
import { Id, named, type RecordReader } from '@shared/kernel/records';
import { INPUT_RULE, refuse, refuseIf } from '@shared/kernel/refusal';
import { optionalText } from '@shared/kernel/text';
import { z } from 'zod';
import {
  Eligibility,
  eligibilityKind,
  findMember,
  findWhyReadOnly,
  type Member,
  memberKind,
  Particulars,
  putEligibility,
  putMember,
} from '../members';
import { caseWorkerFor } from './case-worker';

/** A member's particulars, with one period of eligibility or none. */
export const MemberRow = Particulars.omit({ workerId: true }).extend({
  /** ID-16: an unknown one is only a warning here. */
  locality: z.string().max(NAME_LIMIT).nullable().default(null),
  worker: optionalText(NAME_LIMIT),
  deathDate: Day.nullable().default(null),
  eligibility: Eligibility.omit({ id: true, isVoid: true }).nullable().default(null),
});
export type MemberRow = z.infer<typeof MemberRow>;

/** What stands for an empty cell, and so says nothing against the record. */
const UNSAID: unknown[] = [null, undefined, '', false, 'U', 'English', 'C'];

export function addMemberOf(row: MemberRow, id: string, draft: Draft, context: Context): Remark[] {
  const { eligibility: _, worker, locality: given, ...particulars } = row;
  const { today, officeId } = context;
  const { deathDate } = row;
  refuseIf(deathDate !== null && deathDate > today, {
    rule: INPUT_RULE,
    field: 'deathDate',
    message: 'The day of death cannot be in the future.',
  });
  const own = named(draft, officeKind, officeId).locality;
  const locality = given !== null && findWrittenLocality(given, stateOf(own)) ? given : own;
  const { workerId, remarks } = caseWorkerFor(worker, draft, context);
  const member = { ...particulars, id, workerId, locality, mergedInto: null };
  // ID-15: an older record may keep a locality that has ended.
  putMember({ ...member, locality: findLocality(locality)?.retiredOn ? own : locality }, draft, today);
  draft.put(memberKind, member);
  if (given === null || given === locality) return remarks;
  return [
    ...remarks,
    { field: 'locality', message: 'No county or city has this code or name.', stored: localityLabel(own) },
  ];
}

/** A county's name or short code is read within the state of the office's `own`. One that is unknown stays as written. */
function withLocalityCode(row: MemberRow, own: string): MemberRow {
  const found = findWrittenLocality(row.locality ?? '', stateOf(own));
  return found ? { ...row, locality: found.code } : row;
}

/** A file never changes a member's particulars: what was entered here may be newer. */
function compare(
  { eligibility: _, worker: __, formerNumbers: ___, ...row }: MemberRow,
  member: Member,
): Remark[] {
  refuseIf(row.birthDate !== member.birthDate, {
    rule: 'ID-5',
    field: 'birthDate',
    message: `The member on file with this ID was born on ${dayInWords(member.birthDate)}, and may be someone else.`,
  });
  return editsBetween(member, row)
    .filter(({ after }) => !UNSAID.includes(after))
    .map(({ path }) => ({
      field: path.join('.'),
      message: 'The member is on file with something else here, which was kept.',
    }));
}

/** It may have been ended or voided since it was imported, and is then not to come back. */
const findPeriod = ({ eligibility }: MemberRow, records: RecordReader): Eligibility | undefined =>
  records
    .all(eligibilityKind)
    .find(
      ({ begin, aidCategory }) => begin === eligibility?.begin && aidCategory === eligibility.aidCategory,
    );

function checkPeriod({ eligibility, birthDate, deathDate }: MemberRow): void {
  if (!eligibility) return;
  const { begin, end } = eligibility;
  const refuseField = (isWrong: boolean, field: string, message: string): void =>
    refuseIf(isWrong, { rule: INPUT_RULE, field: `eligibility.${field}`, message });
  refuseField(end !== null && end < begin, 'end', 'The last day cannot come before the first.');
  refuseField(
    begin < birthDate,
    'begin',
    `Eligibility cannot begin before the birth date, ${dayInWords(birthDate)}.`,
  );
  refuseField(
    deathDate !== null && begin > deathDate,
    'begin',
    'Eligibility cannot begin after the day of death.',
  );
}

export const importMember = defineCommand({
  name: 'import.member',
  title: 'Member imported',
  permission: 'caseload.import',
  input: z.strictObject({ memberId: Id, rows: z.array(MemberRow).max(MOST_ROWS_PER_KEY) }),
  subject: ({ memberId }) => memberId,
  isDoneIn: ({ rows }, records) =>
    findMember(records) !== undefined && rows.every((row) => !row.eligibility || findPeriod(row, records)),
  decide({ memberId, rows }, draft, context): Fate[] {
    const was = findMember(draft);
    const message = findWhyReadOnly(draft.before);
    if (message) refuse({ rule: INPUT_RULE, message });
    const { locality } = named(draft, officeKind, context.officeId);
    return rows
      .map((row) => withLocalityCode(row, locality))
      .map((row, place) =>
        fateOf(draft, (remarks) => {
          // Before the member is added, so that a rejected row adds nothing.
          checkPeriod(row);
          const isNew = !findMember(draft);
          if (isNew) remarks.push(...addMemberOf(row, memberId, draft, context));
          // The rows of one member agree, so one of them can speak for all.
          if (was) remarks.push(...compare(row, was).filter(() => place === 0));
          const onFile = findPeriod(row, draft);
          if (onFile && onFile.end !== row.eligibility?.end)
            remarks.push({
              field: 'eligibility.end',
              message: 'This period is on file with another end, which was kept.',
            });
          if (!row.eligibility || onFile) return isNew ? 'loaded' : 'bypassed';
          putEligibility({ ...row.eligibility, id: context.newId() }, draft, 'eligibility.');
          return 'loaded';
        }),
      );
  },
});
