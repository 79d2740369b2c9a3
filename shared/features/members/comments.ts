import { Day } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { defineKind, Id, named, type RecordReader } from '@shared/kernel/records';
import { INPUT_RULE, refuseIf } from '@shared/kernel/refusal';
import { Remarks } from '@shared/kernel/text';
import { z } from 'zod';
import { defineMemberCommand } from './member-command';

export const Comment = z.strictObject({
  id: Id,
  /** When it was entered. */
  day: Day,
  workerId: Id,
  text: Remarks,
  /** CW-23: when it happened, if that was another day. */
  occurred: Day.optional(),
  /** The record that it is about, such as an application. */
  linkedId: Id.optional(),
  /** The comment that it corrects. */
  corrects: Id.optional(),
  /** CW-24: written from the data, and not by the worker. */
  isAutomatic: z.literal(true).optional(),
});
export type Comment = z.infer<typeof Comment>;

export const commentKind = defineKind({
  name: 'comment',
  format: 1,
  shelf: 'subject',
  schema: Comment,
  describe: ({ text }) => `Comment: ${text}`,
});

/** Signs and dates a comment, if there is one. No command changes it afterwards. */
export function putComment(
  text: string,
  draft: Draft,
  { newId, today, worker }: Context,
  more: Pick<Comment, 'occurred' | 'linkedId' | 'corrects' | 'isAutomatic'> = {},
): void {
  if (text) draft.put(commentKind, { ...more, id: newId(), day: today, workerId: worker.id, text });
}

/** CW-25: for a step that may not be taken without a comment. `why` finishes "Write a comment: …". */
export function putRequiredComment(
  text: string,
  why: string,
  draft: Draft,
  context: Context,
  { field = 'comment', ...more }: Pick<Comment, 'occurred' | 'linkedId'> & { field?: string } = {},
): void {
  refuseIf(!text, { rule: 'CW-25', field, message: `Write a comment: ${why}.` });
  putComment(text, draft, context, more);
}

/** CW-23: by the day on which each happened, and then as entered. */
export const commentsOf = (records: RecordReader): Comment[] =>
  records.all(commentKind).toSorted((a, b) => (a.occurred ?? a.day).localeCompare(b.occurred ?? b.day));

export const addComment = defineMemberCommand({
  name: 'members.comment',
  title: 'Comment added',
  permission: 'members.write',
  input: z.strictObject({
    memberId: Id,
    text: Remarks,
    occurred: Day.nullish(),
    linkedId: Id.nullish(),
    corrects: Id.nullish(),
  }),
  decide({ memberId, text, occurred, linkedId, corrects }, draft, context) {
    const rule = INPUT_RULE;
    refuseIf(!text, { rule, field: 'text', message: 'Write the comment first.' });
    refuseIf((occurred ?? context.today) > context.today, {
      rule,
      field: 'occurred',
      message: 'This day cannot be in the future.',
    });
    refuseIf(!!linkedId && draft.before.findStored(linkedId)?.subject !== memberId, {
      rule,
      field: 'linkedId',
      message: "This is not in the member's record.",
    });
    putComment(text, draft, context, {
      ...(occurred && occurred !== context.today && { occurred }),
      ...(linkedId && { linkedId }),
      ...(corrects && { corrects: named(draft, commentKind, corrects).id }),
    });
  },
});
