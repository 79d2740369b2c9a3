import { Address } from '@shared/kernel/address';
import { addDays, Day, dayInWords, firstDayOf, formatMonth, Month, monthOf } from '@shared/kernel/calendar';
import type { Command } from '@shared/kernel/command';
import { Id } from '@shared/kernel/records';
import { refuseIf } from '@shared/kernel/refusal';
import type { Task, TaskSource } from '@shared/kernel/task';
import { Remarks } from '@shared/kernel/text';
import isEqual from 'fast-deep-equal';
import { z } from 'zod';
import { defineCaseCommand } from '../cases';
import { reportChange } from '../changes';
import type { LetterType } from '../letters';
import { getMember, putComment } from '../members';
import { checkDestination, Destination, warnOfLetters } from './move';
import { type CaseTransfer, caseTransferKind, findOpenTransfer, getOpenTransfer, rule } from './request';

/** A new address is a change like any other (CW-30), so letters follow the household whatever the other office answers. */
export const requestTransfer = defineCaseCommand({
  name: 'transfer.request',
  title: 'Move to another county reported',
  permission: 'cases.write',
  input: Destination.extend({ moveReported: Day, address: Address, effectiveMonth: Month }),
  decide({ memberId, toOfficeId, toOfficeName, ...move }, draft, context) {
    const { moveReported, address, effectiveMonth } = move;
    refuseIf(findOpenTransfer(draft) !== undefined, {
      rule,
      message: 'A transfer of this case is under way. Withdraw it first.',
    });
    checkDestination(toOfficeId, context);
    refuseIf(moveReported > context.today, {
      rule,
      field: 'moveReported',
      message: 'This day cannot be in the future.',
    });
    refuseIf(effectiveMonth < monthOf(moveReported), {
      rule,
      field: 'effectiveMonth',
      message: 'This month cannot come before the move was reported.',
    });
    const member = getMember(draft);
    const formerAddress = member.caseAddress ?? member.address;
    if (!isEqual(address, formerAddress)) {
      const report = { memberId, type: 'address', occurred: moveReported, learned: moveReported, address };
      reportChange.decide(reportChange.input.parse(report), draft, context);
    }
    return draft.put(caseTransferKind, {
      ...move,
      id: context.newId(),
      to: { id: toOfficeId, name: toOfficeName },
      status: 'requested',
      formerAddress,
      sent: null,
      answer: null,
    });
  },
});

const SendInput = z.strictObject({ memberId: Id, note: Remarks });

/** It takes every type of letter, in order to warn of any that has yet to go out. */
export function defineSendCase(
  letterTypes: readonly LetterType[],
): Command<z.output<typeof SendInput>, void, z.input<typeof SendInput>> {
  return defineCaseCommand({
    name: 'transfer.send',
    title: 'Case sent to another office',
    permission: 'members.transfer',
    input: SendInput,
    decide({ note }, draft, context) {
      const transfer = getOpenTransfer(draft);
      refuseIf(transfer.status === 'sent', {
        rule,
        message: 'This case has been sent, and waits for an answer.',
      });
      warnOfLetters(letterTypes, draft, context);
      draft.put(caseTransferKind, {
        ...transfer,
        status: 'sent',
        sent: { day: context.today, note },
        answer: null,
      });
      putComment(note, draft, context, { linkedId: transfer.id });
    },
  });
}

export const withdrawTransfer = defineCaseCommand({
  name: 'transfer.withdraw',
  title: 'Transfer of the case withdrawn',
  permission: 'cases.write',
  input: z.strictObject({ memberId: Id, comment: Remarks }),
  decide({ comment }, draft, context) {
    const transfer = getOpenTransfer(draft);
    refuseIf(!comment, { rule, field: 'comment', message: 'Say why the case stays here.' });
    draft.put(caseTransferKind, { ...transfer, status: 'withdrawn' });
    putComment(comment, draft, context, { linkedId: transfer.id });
  },
});

export const TRANSFERS = 'Transfers';

function textOf({ to, sent, answer, effectiveMonth }: CaseTransfer): string {
  if (answer)
    return `${to.name} returned the case: "${answer.reason}" Send it again, or withdraw the transfer.`;
  return sent
    ? `The case was sent to ${to.name} on ${dayInWords(sent.day)}, and has no answer yet. It stays yours until they accept.`
    : `The household has moved. A supervisor must send the case to ${to.name}, for ${formatMonth(effectiveMonth)}.`;
}

export const transferTasks: TaskSource = (records): Task[] => {
  const transfer = findOpenTransfer(records);
  if (!transfer) return [];
  const due = addDays(firstDayOf(transfer.effectiveMonth), -1);
  return [{ group: TRANSFERS, rule, text: textOf(transfer), due, place: 'case/transfer' }];
};
