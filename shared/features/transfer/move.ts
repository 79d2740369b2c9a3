import { NAME_LIMIT } from '@shared/kernel/address';
import type { Command, Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { officeKind } from '@shared/kernel/office';
import { Id, named } from '@shared/kernel/records';
import { INPUT_RULE, refuseIf } from '@shared/kernel/refusal';
import { HEADQUARTERS, STATEWIDE } from '@shared/kernel/scopes';
import { Remarks, requiredText } from '@shared/kernel/text';
import { z } from 'zod';
import { type LetterType, queueOf } from '../letters';
import {
  defineMemberCommand,
  findLastTransfer,
  getMember,
  putComment,
  type Transfer,
  transferKind,
} from '../members';
import { needsAcceptance, rule } from './request';

export const Destination = z.strictObject({
  memberId: Id,
  toOfficeId: Id,
  toOfficeName: requiredText("the office's name", NAME_LIMIT),
});

export function checkDestination(toOfficeId: string, { officeId }: Context): void {
  const about = { rule: INPUT_RULE, field: 'toOfficeId' };
  refuseIf(toOfficeId === officeId, { ...about, message: 'The member is already in this office.' });
  refuseIf([HEADQUARTERS, STATEWIDE].includes(toOfficeId), {
    ...about,
    message: 'Headquarters has no members of its own. Choose a local office.',
  });
}

export function warnOfLetters(
  letterTypes: readonly LetterType[],
  draft: Draft,
  { standards }: Context,
): void {
  for (const { title, about, stage } of queueOf(draft, letterTypes, standards)) {
    const state = stage === 'due' ? 'is due and has not been issued' : 'is not marked as mailed';
    draft.warn({ rule: INPUT_RULE, message: `A letter ${state}: ${title}. ${about}` });
  }
}

/** For a command that `movesTo` that office. */
export function putTransfer(to: Transfer['to'], draft: Draft, context: Context): void {
  const { officeId, today, worker, newId } = context;
  checkDestination(to.id, context);
  draft.put(transferKind, {
    id: newId(),
    number: (findLastTransfer(draft)?.number ?? 0) + 1,
    from: { id: officeId, name: named(draft, officeKind, officeId).name },
    to,
    day: today,
    workerId: worker.id,
    caseWorkerId: getMember(draft).workerId,
  });
}

const TransferInput = Destination.extend({ comment: Remarks });

type TransferCommand = Command<z.output<typeof TransferInput>, void, z.input<typeof TransferInput>>;

/** It takes every type of letter, in order to warn of any that has yet to go out. */
export function defineTransfer(letterTypes: readonly LetterType[]): TransferCommand {
  return defineMemberCommand({
    name: 'members.transfer',
    title: 'Transferred to another office',
    permission: 'members.transfer',
    input: TransferInput,
    movesTo: ({ toOfficeId }) => toOfficeId,
    decide({ toOfficeId, toOfficeName, comment }, draft, context) {
      refuseIf(needsAcceptance(draft.before), {
        rule,
        message:
          'This member has a case, which moves only when the other office accepts it. Transfer the case.',
      });
      warnOfLetters(letterTypes, draft, context);
      putTransfer({ id: toOfficeId, name: toOfficeName }, draft, context);
      putComment(comment, draft, context);
    },
  });
}
