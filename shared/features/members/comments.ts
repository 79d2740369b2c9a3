import { Day } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { defineKind, Id } from '@shared/kernel/records';
import { INPUT_RULE, refuseIf } from '@shared/kernel/refusal';
import { Remarks } from '@shared/kernel/text';
import { z } from 'zod';
import { defineMemberCommand } from './member-command';

export const Comment = z.strictObject({ id: Id, day: Day, workerId: Id, text: Remarks });
export type Comment = z.infer<typeof Comment>;

export const commentKind = defineKind({
  name: 'comment',
  format: 1,
  shelf: 'subject',
  schema: Comment,
  describe: ({ text }) => `Comment: ${text}`,
});

/** Signs and dates a comment, if there is one. No command changes it afterwards. */
export function putComment(text: string, draft: Draft, { newId, today, worker }: Context): void {
  if (text) draft.put(commentKind, { id: newId(), day: today, workerId: worker.id, text });
}

export const addComment = defineMemberCommand({
  name: 'members.comment',
  title: 'Comment added',
  permission: 'members.write',
  input: z.strictObject({ memberId: Id, text: Remarks }),
  decide({ text }, draft, context) {
    refuseIf(!text, { rule: INPUT_RULE, field: 'text', message: 'Write the comment first.' });
    putComment(text, draft, context);
  },
});
