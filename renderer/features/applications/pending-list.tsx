import { Checkbox } from '@mantine/core';
import { DELAY_REASONS, type PendingCard, pendingCards } from '@shared/features/applications';
import { type MemberCard, memberCard } from '@shared/features/members';
import { daysBetween, formatDay } from '@shared/kernel/calendar';
import { digestOf } from '@shared/kernel/digest';
import { getProgram } from '@shared/kernel/packs';
import { fold } from '@shared/kernel/text';
import { type ReactElement, useState } from 'react';
import { DataTable } from '../../components/data-table';
import { byRank, defineGathering, useGathered } from '../../components/gathering';
import { workerName } from '../../components/history-list';
import { TextLink } from '../../components/links';
import { Empty, Panel } from '../../components/page';
import { casePath } from '../../components/screens';
import { useSession, useSnapshot } from '../../components/session';
import { TAB } from './frame';
import { StandingTag } from './standing-tag';

type Pending = PendingCard & { memberId: string; head: MemberCard; rank: string };

/** By due date, and those without one last. */
export const officePending = defineGathering({
  picker:
    () =>
    (summary): Pending[] => {
      const [head, cards = []] = [digestOf(summary, memberCard), digestOf(summary, pendingCards)];
      if (!head) return [];
      const rankOf = ({ limits }: PendingCard): string => `${limits[0]?.due ?? '~'} ${fold(head.name)}`;
      return cards.map((card) => ({ ...card, memberId: summary.subject, head, rank: rankOf(card) }));
    },
  order: byRank,
});

export function PendingList(): ReactElement {
  const [{ store }, { today, reference }, all] = [useSession(), useSnapshot(), useGathered(officePending)];
  const [onlyMine, setOnlyMine] = useState(false);
  const rows = all.filter(({ head }) => !onlyMine || head.workerId === store.workerId);
  return (
    <Panel
      title="Pending applications"
      actions={<Checkbox label="Only my cases" checked={onlyMine} onChange={() => setOnlyMine(!onlyMine)} />}
    >
      {rows.length === 0 ? (
        <Empty>
          No application is pending. To take one, open the member and record "Applied for benefits".
        </Empty>
      ) : (
        <DataTable
          label="Pending applications"
          rows={rows}
          keyOf={({ id }) => id}
          columns={[
            {
              heading: 'Case',
              kind: 'tight',
              cell: ({ memberId, head }) => <TextLink to={casePath(memberId, TAB)}>{head.name}</TextLink>,
            },
            { heading: 'Program', cell: ({ program }) => getProgram(program).label },
            { heading: 'Applied', kind: 'tight', cell: ({ applied }) => applied && formatDay(applied) },
            { heading: 'Due', kind: 'tight', cell: ({ limits: [limit] }) => limit && formatDay(limit.due) },
            {
              heading: 'Days',
              kind: 'figure',
              cell: ({ applied }) => applied && daysBetween(applied, today),
            },
            { heading: 'Standing', kind: 'tight', cell: (each) => <StandingTag application={each} /> },
            { heading: 'Proofs out', kind: 'figure', cell: ({ missing }) => missing || null },
            {
              heading: 'Delay reason',
              cell: ({ reviews: [review] }) => review && DELAY_REASONS[review.reason],
            },
            { heading: 'Worker', kind: 'tight', cell: ({ head }) => workerName(reference, head.workerId) },
          ]}
        />
      )}
    </Panel>
  );
}
