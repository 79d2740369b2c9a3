import { Address } from '@shared/kernel/address';
import { Day, Month } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { LocalityCode } from '@shared/kernel/localities';
import { GroupId, getProgram, ProgramId, uses } from '@shared/kernel/packs';
import { onward, overlaps } from '@shared/kernel/period';
import { defineProposal } from '@shared/kernel/proposal';
import { Id, type RecordReader } from '@shared/kernel/records';
import { refuseIf } from '@shared/kernel/refusal';
import { listInWords, Remarks } from '@shared/kernel/text';
import isEqual from 'fast-deep-equal';
import { z } from 'zod';
import {
  type Coverage,
  coveragesOf,
  defineCaseCommand,
  findCase,
  type Person,
  personName,
  personsOf,
  Relationship,
} from '../cases';
import { defineMemberCommand, findMember, getMember, listName, memberKind, NamedOffice } from '../members';
import { putTransfer } from './move';
import { type CaseTransfer, caseTransferKind, findOpenTransfer, getOpenTransfer, rule } from './request';

/** Those who have left the household stay behind. */
export const moversOn = (records: RecordReader, day: Day): Person[] =>
  personsOf(records).filter((person) => person.relationship === 'self' || overlaps(person, onward(day)));

const coveragesFrom = (records: RecordReader, day: Day): Coverage[] =>
  coveragesOf(records).filter((each) => overlaps(each, onward(day)));

/** What the other office sees before it answers. It holds no SSN, comment or domestic violence flag. */
export const OfferedCase = z.strictObject({
  name: z.string(),
  number: z.string(),
  moveReported: Day,
  address: Address,
  effectiveMonth: Month,
  sent: Day,
  note: z.string(),
  persons: z.array(z.strictObject({ name: z.string(), relationship: Relationship })),
  coverages: z.array(
    z.strictObject({ name: z.string(), program: ProgramId, group: GroupId, redetermineIn: Month.nullable() }),
  ),
});
export type OfferedCase = z.infer<typeof OfferedCase>;

export const caseOffer = defineProposal<OfferedCase>({
  name: 'case-transfer',
  title: 'A case that another office has sent',
  row: OfferedCase,
  officeFor(records) {
    const transfer = findOpenTransfer(records);
    return transfer?.status === 'sent' && !findMember(records)?.mergedInto ? transfer.to.id : undefined;
  },
  rowFor(records) {
    const [member, { moveReported, effectiveMonth, sent }] = [getMember(records), getOpenTransfer(records)];
    const day = sent?.day ?? moveReported;
    return {
      name: listName(member),
      number: member.number,
      moveReported,
      address: member.caseAddress ?? member.address,
      effectiveMonth,
      sent: day,
      note: sent?.note ?? '',
      persons: moversOn(records, day).map(({ name, relationship }) => ({ name, relationship })),
      coverages: coveragesFrom(records, day).map(({ personId, program, group, redetermineIn }) => ({
        name: personName(records, personId),
        program,
        group,
        redetermineIn,
      })),
    };
  },
});

function putAnswer(
  status: CaseTransfer['status'],
  reason: string,
  draft: Draft,
  { today, worker }: Context,
): CaseTransfer {
  const transfer = getOpenTransfer(draft);
  refuseIf(transfer.status !== 'sent', { rule, message: 'This case is not waiting for an answer.' });
  return draft.put(caseTransferKind, {
    ...transfer,
    status,
    answer: { day: today, by: worker.name, reason },
  });
}

/** In the new office. */
const Placing = z.strictObject({ memberId: Id, workerId: Id, locality: LocalityCode });

/** For each of the household's others. Someone who has a case of their own moves only with that one. */
export const followCase = defineMemberCommand({
  name: 'transfer.follow',
  title: "Transferred with the household's case",
  permission: 'members.transfer',
  input: Placing.extend({ to: NamedOffice, formerAddress: Address, address: Address }),
  answers: caseOffer,
  movesTo: ({ to }) => to.id,
  decide({ to, workerId, locality, formerAddress, address }, draft, context) {
    refuseIf(findCase(draft) !== undefined, {
      rule,
      message: 'This member has a case of their own, which must be sent.',
    });
    putTransfer(to, draft, context);
    const member = getMember(draft);
    const moved = (was: Address): Address => (isEqual(was, formerAddress) ? address : was);
    draft.put(memberKind, {
      ...member,
      workerId,
      locality,
      residenceLocality: isEqual(member.address, formerAddress) ? null : member.residenceLocality,
      address: moved(member.address),
      caseAddress: member.caseAddress && moved(member.caseAddress),
    });
  },
});

/** CW-43: it touches no coverage and no clock, so they travel unchanged. */
export const acceptCase = defineCaseCommand({
  name: 'transfer.accept',
  title: 'Case accepted by the other office',
  permission: 'members.transfer',
  /** `programs` are those that the accepting office works. */
  input: Placing.extend({ toOfficeId: Id, programs: z.array(ProgramId).max(100) }),
  answers: caseOffer,
  movesTo: ({ toOfficeId }) => toOfficeId,
  followUps: (inputs: object[]) => inputs.map((input) => ({ command: followCase, input })),
  decide({ memberId, toOfficeId, programs, ...placing }, draft, context): object[] {
    const { to, formerAddress } = putAnswer('accepted', '', draft, context);
    refuseIf(to.id !== toOfficeId, { rule, message: 'This case was sent to another office.' });
    const lacking = coveragesFrom(draft, context.today).filter(({ program }) => !programs.includes(program));
    const labels = [...new Set(lacking.map(({ program }) => getProgram(program).label))];
    refuseIf(labels.length > 0 || !uses({ programs }, 'cases'), {
      rule,
      message: `Your office does not work ${listInWords(labels) || 'cases'}. Choose its programs under Settings, or return the case.`,
    });
    putTransfer(to, draft, context);
    const member = draft.put(memberKind, { ...getMember(draft), ...placing, residenceLocality: null });
    const others = new Set(moversOn(draft, context.today).map((person) => person.memberId));
    others.delete(memberId);
    const address = member.caseAddress ?? member.address;
    return [...others].map((id) => ({ ...placing, memberId: id, to, formerAddress, address }));
  },
});

export const returnCase = defineCaseCommand({
  name: 'transfer.return',
  title: 'Case returned by the other office',
  permission: 'members.transfer',
  input: z.strictObject({ memberId: Id, reason: Remarks }),
  answers: caseOffer,
  decide({ reason }, draft, context) {
    putAnswer('returned', reason, draft, context);
    refuseIf(!reason, {
      rule,
      field: 'reason',
      message: 'Say why, so that the other office can put it right.',
    });
  },
});
