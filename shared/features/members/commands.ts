import { type Day, dayInWords } from '@shared/kernel/calendar';
import { defineCommand } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { withEdited } from '@shared/kernel/edited';
import {
  checkCaseNumber,
  checkHic,
  checkMemberNumber,
  doubtAbout,
  isFromScreening,
  isProvisional,
} from '@shared/kernel/identifiers';
import { checkStillExists } from '@shared/kernel/localities';
import { workerKind } from '@shared/kernel/office';
import { Id } from '@shared/kernel/records';
import { INPUT_RULE, refuse, refuseIf } from '@shared/kernel/refusal';
import { Remarks } from '@shared/kernel/text';
import { z } from 'zod';
import { putComment } from './comments';
import { EligibilityTerms, eligibilityOf, putEligibility } from './eligibility';
import { findMember, getMember, type Member, memberKind, Particulars } from './member';
import { defineMemberCommand } from './member-command';

const DOUBTS = [
  ['number', checkMemberNumber],
  ['caseNumber', checkCaseNumber],
  ['oldMedicareNumber', checkHic],
] as const;

function checkBirthDate({ birthDate, deathDate }: Member, draft: Draft, today: Day): void {
  const refuseAfter = (day: Day | null | undefined, event: string): void => {
    if (!day || birthDate <= day) return;
    const message = `The birth date cannot come after ${event}, ${dayInWords(day)}.`;
    refuse({ rule: INPUT_RULE, field: 'birthDate', message });
  };
  refuseAfter(today, 'today');
  refuseAfter(deathDate, 'the day of death');
  refuseAfter(eligibilityOf(draft)[0]?.begin, 'the first day of eligibility');
}

/** ID-3, ID-5 and ID-9. A number that the worker has confirmed once is not doubted again. */
function checkNumbers(member: Member, was: Member | undefined, draft: Draft): void {
  for (const [field, check] of DOUBTS) {
    if (member[field] !== was?.[field]) draft.warn(doubtAbout(check, field, member[field]));
  }
  const known = was ? [was.number, ...was.formerNumbers] : [];
  for (const [place, number] of member.formerNumbers.entries()) {
    const field = `formerNumbers.${place}`;
    refuseIf(number === member.number || member.formerNumbers.indexOf(number) < place, {
      rule: 'ID-5',
      field,
      message: 'The member already has this ID. List each one once.',
    });
    if (!known.includes(number)) draft.warn(doubtAbout(checkMemberNumber, field, number));
  }
}

/** LOC-2 and ID-4. A provisional key stays among the former IDs, since letters have quoted it. */
function renumbered(member: Member, was: Member | undefined, draft: Draft): Member {
  const { number, formerNumbers } = member;
  if (!was || was.number === number) return member;
  refuseIf(isProvisional(number) && !isProvisional(was.number) && !was.formerNumbers.includes(number), {
    rule: 'LOC-2',
    field: 'number',
    message: 'This member has a real ID, and cannot go by a provisional key.',
  });
  if (isFromScreening(was.number) && !isFromScreening(number)) {
    const message =
      'An ID that begins with 975 was made for a screening, and is kept when the person becomes eligible.';
    draft.warn({ rule: 'ID-4', field: 'number', message });
  }
  const others = formerNumbers.filter((former) => former !== number || !isProvisional(former));
  const isToKeep = isProvisional(was.number) && !others.includes(was.number);
  return { ...member, formerNumbers: isToKeep ? [...others, was.number] : others };
}

export function putMember(entered: Member, draft: Draft, today: Day): void {
  const was = findMember(draft);
  const member = renumbered(entered, was, draft);
  checkBirthDate(member, draft, today);
  checkNumbers(member, was, draft);
  refuseIf(member.mailTo === 'A' && !member.representative, {
    rule: 'PP-13',
    field: 'mailTo',
    message: 'Mail can go to a representative only while one is on file. Enter one, or send mail elsewhere.',
  });
  if (member.workerId !== was?.workerId) {
    refuseIf(!draft.find(workerKind, member.workerId)?.active, {
      rule: INPUT_RULE,
      field: 'workerId',
      message: 'Choose an active worker of this office.',
    });
  }
  if (member.locality !== was?.locality) checkStillExists(member.locality, today, 'locality');
  draft.put(memberKind, member);
}

export const addMember = defineCommand({
  name: 'members.add',
  title: 'Member added',
  permission: 'members.write',
  input: Particulars.extend({ memberId: Id, eligibility: EligibilityTerms.nullable().default(null) }),
  subject: ({ memberId }) => memberId,
  decide({ memberId, eligibility, ...particulars }, draft, { today, newId }) {
    refuseIf(draft.before.findStored(memberId) !== undefined, {
      rule: INPUT_RULE,
      message: 'This member has already been added.',
    });
    putMember({ ...particulars, id: memberId, deathDate: null, mergedInto: null }, draft, today);
    if (eligibility) putEligibility({ ...eligibility, id: newId() }, draft, 'eligibility.');
  },
});

export const updateMember = defineMemberCommand({
  name: 'members.update',
  title: 'Particulars changed',
  permission: 'members.write',
  input: Particulars.extend({ memberId: Id, fields: z.array(Particulars.keyof()) }),
  decide({ memberId: _, fields, ...entered }, draft, { today }) {
    putMember(withEdited<Member>(getMember(draft), entered, fields), draft, today);
  },
});

/** It changes nothing. It is a command so that the audit trail shows who looked. */
export const viewMember = defineMemberCommand({
  name: 'members.view',
  title: 'Opened',
  permission: 'members.view',
  adds: [],
  input: z.strictObject({ memberId: Id }),
  decide: () => undefined,
});

export const undoDeath = defineMemberCommand({
  name: 'members.undoDeath',
  title: 'Death entered by mistake',
  permission: 'members.undoDeath',
  input: z.strictObject({ memberId: Id, comment: Remarks }),
  decide({ comment }, draft, context) {
    const member = getMember(draft);
    refuseIf(member.deathDate === null, {
      rule: INPUT_RULE,
      message: 'No death is recorded for this member.',
    });
    refuseIf(!comment, { rule: INPUT_RULE, field: 'comment', message: 'Say how the mistake came about.' });
    draft.put(memberKind, { ...member, deathDate: null });
    putComment(comment, draft, context);
  },
});
