import { Group, Text } from '@mantine/core';
import { catalog } from '@shared/features';
import { actionKind, findCase, homesOf } from '@shared/features/cases';
import { addComment, type Comment, commentKind, commentsOf } from '@shared/features/members';
import { formatDay } from '@shared/kernel/calendar';
import type { Records } from '@shared/kernel/records';
import type { ReactElement } from 'react';
import { type Choice, ChoiceField, CommandForm, DateField, LongTextField, Row } from '../../components/form';
import { workerName } from '../../components/history-list';
import { FormButton, ROW_BUTTON } from '../../components/links';
import { Empty, Panel } from '../../components/page';
import { type MemberProps, memberPath } from '../../components/screens';
import { useSnapshot } from '../../components/session';
import { Callout, RuleId, Tag } from '../../components/tone';

const AS_TYPED = { whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' } as const;

/** A comment that a merge copied can name a record that stayed behind. */
function findAbout(id: string | undefined, records: Records): string | undefined {
  const linked = id === undefined ? undefined : records.findStored(id);
  return linked && catalog.kinds.get(linked.kind)?.describe(linked.data, records);
}

function bylineOf({ day, occurred, workerId, linkedId, corrects }: Comment, records: Records): string {
  const corrected = corrects && records.find(commentKind, corrects);
  return [
    formatDay(occurred ?? day),
    workerName(records, workerId),
    occurred && occurred !== day && `entered ${formatDay(day)}`,
    corrected && `corrects the comment of ${formatDay(corrected.occurred ?? corrected.day)}`,
    findAbout(linkedId, records),
  ]
    .filter(Boolean)
    .join(' · ');
}

export function CommentsTab({ memberId, records }: MemberProps): ReactElement {
  const comments = commentsOf(records).reverse();
  const corrected = new Set(comments.map(({ corrects }) => corrects));
  return (
    <Panel title="Comments" actions={<FormButton memberId={memberId} form="comment" />}>
      {comments.length === 0 && <Empty>There are no comments. Add one to note a call or a decision.</Empty>}
      {comments.map((comment) => (
        <article key={comment.id}>
          <Group gap="xs">
            <Text size="xs" c="dimmed">
              {bylineOf(comment, records)}
            </Text>
            {comment.isAutomatic && <Tag>Automatic</Tag>}
            {corrected.has(comment.id) && <Tag tone="caution">Corrected</Tag>}
            {findCase(records) && !corrected.has(comment.id) && (
              <FormButton {...ROW_BUTTON} ml="auto" memberId={memberId} form="comment" recordId={comment.id}>
                Correct
              </FormButton>
            )}
          </Group>
          <Text size="sm" maw="50rem" style={AS_TYPED}>
            {comment.text}
          </Text>
        </article>
      ))}
    </Panel>
  );
}

export function DomesticViolenceWarning(): ReactElement {
  return (
    <Callout tone="caution">
      <b>Domestic violence case.</b> Write down no safety plan and no agency's name. Do not contact the abuser
      or their circle, and leave no message on the subject. <RuleId rule="CW-26" />
    </Callout>
  );
}

/** The case's actions, newest first, and whatever the comments have been about so far. */
function aboutChoices(records: Records): Choice[] {
  const actions = records
    .all(actionKind)
    .map(({ id, day, about }) => ({ value: id, label: `${formatDay(day)} ${about}` }));
  const others = [...new Set(commentsOf(records).flatMap(({ linkedId }) => linkedId ?? []))].flatMap(
    (value) => {
      const label = !records.find(actionKind, value) && findAbout(value, records);
      return label ? { value, label } : [];
    },
  );
  return [...others, ...actions].reverse();
}

/** With a `recordId`, it corrects that comment. */
export function CommentForm({ memberId, records, recordId = '' }: MemberProps): ReactElement {
  const [{ summaries }, wrong] = [useSnapshot(), records.find(commentKind, recordId)];
  const isFlagged = homesOf(memberId, summaries).some(({ card }) => card.hasDomesticViolence);
  const linkedId = findAbout(wrong?.linkedId, records) && wrong?.linkedId;
  return (
    <CommandForm
      title={wrong ? 'Correct a comment' : 'Add a comment'}
      lead={
        wrong
          ? 'The first comment stays, and is marked as corrected.'
          : 'It is signed and dated, and cannot be changed afterwards.'
      }
      command={addComment}
      records={records}
      initial={{
        memberId,
        ...(wrong && { corrects: wrong.id, occurred: wrong.occurred ?? wrong.day, linkedId }),
      }}
      back={memberPath(memberId, 'comments')}
    >
      {isFlagged && <DomesticViolenceWarning />}
      {wrong && (
        <Text size="sm" c="dimmed" style={AS_TYPED}>
          It said: {wrong.text}
        </Text>
      )}
      <LongTextField name="text" label="Comment" />
      {findCase(records) && (
        <Row>
          <DateField name="occurred" label="Happened on, if not today" kind="past" />
          <ChoiceField
            name="linkedId"
            label="About"
            none="The case in general"
            choices={aboutChoices(records)}
            share={2}
          />
        </Row>
      )}
    </CommandForm>
  );
}
