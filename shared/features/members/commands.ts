import { type Day, dayInWords } from '@shared/kernel/calendar';
import { defineCommand } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { withEdited } from '@shared/kernel/edited';
import { checkCaseNumber, checkHic, checkMemberNumber, doubtAbout } from '@shared/kernel/identifiers';
import { findLocality } from '@shared/kernel/localities';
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

function putMember(member: Member, draft: Draft, today: Day): void {
  const was = findMember(draft);
  refuseIf(member.birthDate > today, {
    rule: INPUT_RULE,
    field: 'birthDate',
    message: 'The birth date cannot be in the future.',
  });
  const [first] = eligibilityOf(draft);
  if (first && first.begin < member.birthDate) {
    const message = `The birth date cannot come after eligibility began, on ${dayInWords(first.begin)}.`;
    refuse({ rule: INPUT_RULE, field: 'birthDate', message });
  }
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
  const retiredOn = findLocality(member.locality)?.retiredOn;
  if (member.locality !== was?.locality && retiredOn && retiredOn <= today) {
    refuse({ rule: 'ID-15', field: 'locality', message: `This locality ended on ${dayInWords(retiredOn)}.` });
  }
  for (const [field, check] of DOUBTS) {
    if (member[field] !== was?.[field]) draft.warn(doubtAbout(check, field, member[field]));
  }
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
    putMember({ ...particulars, id: memberId, deathDate: null }, draft, today);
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
