import type { Command } from '@shared/kernel/command';
import { named, type Records } from '@shared/kernel/records';
import { INPUT_RULE, refuse } from '@shared/kernel/refusal';
import { findMember, memberKind } from './member';
import { findWaitingTransfer } from './transfers';

/** Why this member's record cannot be changed, if it cannot. */
export function findWhyReadOnly(records: Records): string | undefined {
  if (findMember(records)?.mergedInto)
    return 'This record was merged into another, and can no longer be changed. Use the record that was kept.';
  const transfer = findWaitingTransfer(records);
  return (
    transfer && `This member is being transferred to ${transfer.to.name}, and can no longer be changed here.`
  );
}

/** A command about one member, who must be on file. A read-only record takes nothing but facts. */
export function defineMemberCommand<Input extends { memberId: string }, Result, Given>(
  command: Omit<Command<Input, Result, Given>, 'subject'>,
): Command<Input, Result, Given> {
  return {
    ...command,
    subject: ({ memberId }) => memberId,
    decide(input, draft, context) {
      named(draft, memberKind, input.memberId);
      const message = command.adds ? undefined : findWhyReadOnly(draft.before);
      if (message) refuse({ rule: INPUT_RULE, message });
      return command.decide(input, draft, context);
    },
  };
}
