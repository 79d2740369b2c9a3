import { NAME_LIMIT } from '@shared/kernel/address';
import type { Command } from '@shared/kernel/command';
import { defineDigest } from '@shared/kernel/digest';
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

const TransferInput = z.strictObject({
  memberId: Id,
  toOfficeId: Id,
  toOfficeName: requiredText("the office's name", NAME_LIMIT),
  comment: Remarks,
});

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
      const { officeId, standards, today, worker, newId } = context;
      const about = { rule: INPUT_RULE, field: 'toOfficeId' };
      refuseIf(toOfficeId === officeId, { ...about, message: 'The member is already in this office.' });
      refuseIf([HEADQUARTERS, STATEWIDE].includes(toOfficeId), {
        ...about,
        message: 'Headquarters has no members of its own. Choose a local office.',
      });
      for (const { title, about, stage } of queueOf(draft, letterTypes, standards)) {
        const state = stage === 'due' ? 'is due and has not been issued' : 'is not marked as mailed';
        draft.warn({ rule: INPUT_RULE, message: `A letter ${state}: ${title}. ${about}` });
      }
      draft.put(transferKind, {
        id: newId(),
        number: (findLastTransfer(draft)?.number ?? 0) + 1,
        from: { id: officeId, name: named(draft, officeKind, officeId).name },
        to: { id: toOfficeId, name: toOfficeName },
        day: today,
        workerId: worker.id,
        caseWorkerId: getMember(draft).workerId,
      });
      putComment(comment, draft, context);
    },
  });
}

export const lastTransfer = defineDigest<Transfer>({ name: 'transfer', compute: findLastTransfer });

export const transferFeature = { kinds: [], commands: [], digests: [lastTransfer] };
