import { List, Text } from '@mantine/core';
import { memberTasks, versionReview } from '@shared/features';
import { overtakenInWords, REVIEW_RULE } from '@shared/features/manual';
import { memberCard } from '@shared/features/members';
import { digestOf } from '@shared/kernel/digest';
import { fold } from '@shared/kernel/text';
import type { ReactElement } from 'react';
import { DataTable } from '../../components/data-table';
import { CommandForm, LongTextField } from '../../components/form';
import { byRank, defineGathering, useGathered } from '../../components/gathering';
import { TextLink } from '../../components/links';
import { Empty, Panel } from '../../components/page';
import { type MemberProps, memberPath } from '../../components/screens';
import { useStandards } from '../../components/session';

const toReview = defineGathering({
  picker: () => (summary) => {
    const name = digestOf(summary, memberCard)?.name ?? '';
    return (digestOf(summary, memberTasks) ?? [])
      .filter(({ rule }) => rule === REVIEW_RULE)
      .map(({ text, place }, index) => ({
        id: `${summary.subject} ${index}`,
        to: memberPath(summary.subject, place),
        name,
        text,
        rank: fold(name),
      }));
  },
  order: byRank,
});

export function ReviewTab(): ReactElement {
  const rows = useGathered(toReview);
  return (
    <Panel title="Decisions under a replaced rule">
      {rows.length === 0 ? (
        <Empty>
          There are none. When a rule is published for days gone by, the decisions that went by the old one
          are listed here.
        </Empty>
      ) : (
        <>
          <Text size="sm" c="dimmed">
            Each stands as it was made. Open the case, put right what needs it, and record the review.
          </Text>
          <DataTable
            label="Decisions to review"
            rows={rows}
            keyOf={({ id }) => id}
            columns={[
              { heading: 'Case', kind: 'tight', cell: ({ to, name }) => <TextLink to={to}>{name}</TextLink> },
              { heading: 'Decision', cell: ({ text }) => text },
            ]}
          />
        </>
      )}
    </Panel>
  );
}

export function ReviewForm({ memberId, records }: MemberProps): ReactElement {
  const texts = new Set(versionReview.find(records, useStandards()).map(overtakenInWords));
  return (
    <CommandForm
      title="Record the review"
      lead="This changes no decision and no deadline. It adds your comment, and takes these off the list."
      command={versionReview.command}
      records={records}
      initial={{ memberId }}
      back={memberPath(memberId, 'case')}
    >
      <List size="sm">
        {[...texts].map((text) => (
          <List.Item key={text}>{text}</List.Item>
        ))}
      </List>
      <LongTextField name="text" label="What you found and did" />
    </CommandForm>
  );
}
