import { workerKind } from '@shared/kernel/office';
import { defineKind, Id, type RecordReader } from '@shared/kernel/records';
import { refuseIf } from '@shared/kernel/refusal';
import { optionalText } from '@shared/kernel/text';
import { refuseUnprintable } from '@shared/letters/glyphs';
import { z } from 'zod';
import { type CaseAction, defineCaseCommand } from '../cases';
import { checkUntold, Decisions } from './decisions';
import { maySend } from './sender';

export const ADDITION_LIMIT = 1000;

/** AN-31: a worker's two edits. They stay with the decisions, whichever notice comes to tell of those. */
const NoticeReview = z.strictObject({
  id: Id,
  actionIds: z.array(Id),
  senderId: Id.nullable().default(null),
  addition: optionalText(ADDITION_LIMIT),
});

const Edits = NoticeReview.pick({ senderId: true, addition: true });
type Edits = z.infer<typeof Edits>;

export const noticeReviewKind = defineKind({
  name: 'notice-review',
  format: 1,
  shelf: 'subject',
  schema: NoticeReview,
  describe: () => "A notice's sender and added paragraph",
});

/** Where two edited notices have become one, it keeps both paragraphs, and the later sender. */
export function editsOf(decisions: CaseAction[], records: RecordReader): Edits {
  const reviews = records
    .all(noticeReviewKind)
    .filter(({ actionIds }) => decisions.some(({ id }) => actionIds.includes(id)));
  return {
    senderId: reviews.findLast(({ senderId }) => senderId)?.senderId ?? null,
    addition: [...new Set(reviews.flatMap(({ addition }) => addition || []))].join(' '),
  };
}

export const editNotice = defineCaseCommand({
  name: 'caseNotices.edit',
  title: 'Notice edited',
  permission: 'letters.issue',
  input: Decisions.extend(Edits.shape),
  decide({ actionIds, senderId, addition }, draft, { newId }) {
    checkUntold(actionIds, draft);
    refuseIf(senderId !== null && !maySend(draft.find(workerKind, senderId)), {
      rule: 'AN-31',
      field: 'senderId',
      message: 'Choose an active worker of this office who may issue letters.',
    });
    refuseUnprintable(addition, { rule: 'AN-31', field: 'addition' });
    for (const earlier of draft.all(noticeReviewKind)) {
      const left = earlier.actionIds.filter((id) => !actionIds.includes(id));
      draft.put(noticeReviewKind, { ...earlier, actionIds: left });
    }
    return draft.put(noticeReviewKind, { id: newId(), actionIds, senderId, addition });
  },
});
