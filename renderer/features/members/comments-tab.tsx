import { Text } from '@mantine/core';
import { addComment, commentKind } from '@shared/features/members';
import { formatDay } from '@shared/kernel/calendar';
import type { ReactElement } from 'react';
import { CommandForm, LongTextField } from '../../components/form';
import { workerName } from '../../components/history-list';
import { FormButton } from '../../components/links';
import { Empty, Panel } from '../../components/page';
import { type MemberProps, memberPath } from '../../components/screens';

export function CommentsTab({ memberId, records }: MemberProps): ReactElement {
  const comments = records.all(commentKind).toReversed();
  return (
    <Panel title="Comments" actions={<FormButton memberId={memberId} form="comment" />}>
      {comments.length === 0 && <Empty>There are no comments. Add one to note a call or a decision.</Empty>}
      {comments.map(({ id, day, workerId, text }) => (
        <article key={id}>
          <Text size="xs" c="dimmed">
            {formatDay(day)} · {workerName(records, workerId)}
          </Text>
          <Text size="sm" maw="50rem" style={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>
            {text}
          </Text>
        </article>
      ))}
    </Panel>
  );
}

export function CommentForm({ memberId, records }: MemberProps): ReactElement {
  return (
    <CommandForm
      title="Add a comment"
      lead="It is signed and dated, and cannot be changed afterwards."
      command={addComment}
      records={records}
      initial={{ memberId }}
      back={memberPath(memberId, 'comments')}
    >
      <LongTextField name="text" label="Comment" />
    </CommandForm>
  );
}
