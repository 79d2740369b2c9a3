import type { Command } from '@shared/kernel/command';
import { named } from '@shared/kernel/records';
import { memberKind } from './member';

/** A command about one member, who must be on file. */
export function defineMemberCommand<Input extends { memberId: string }, Result, Given>(
  command: Omit<Command<Input, Result, Given>, 'subject'>,
): Command<Input, Result, Given> {
  return {
    ...command,
    subject: ({ memberId }) => memberId,
    decide(input, draft, context) {
      named(draft, memberKind, input.memberId);
      return command.decide(input, draft, context);
    },
  };
}
