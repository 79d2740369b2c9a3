import { memberCard } from '@shared/features/members';
import { openTransfer } from '@shared/features/transfer';
import { formatDay, formatMonth } from '@shared/kernel/calendar';
import { digestOf } from '@shared/kernel/digest';
import type { ReactElement } from 'react';
import { DataTable } from '../../components/data-table';
import { byRank, defineGathering, useGathered } from '../../components/gathering';
import { TextLink } from '../../components/links';
import { Empty, Panel } from '../../components/page';
import { casePath } from '../../components/screens';
import { useSnapshot } from '../../components/session';
import { offerPath, offersIn } from './offers';
import { StatusTag } from './transfer-tab';

const outgoing = defineGathering({
  picker: () => (summary) => {
    const [card, transfer] = [digestOf(summary, memberCard), digestOf(summary, openTransfer)];
    return card && transfer && !card.mergedInto
      ? [{ ...transfer, subject: summary.subject, name: card.name, rank: transfer.moveReported }]
      : [];
  },
  order: byRank,
});

export function TransferList(): ReactElement {
  const [offers, leaving] = [offersIn(useSnapshot()), useGathered(outgoing)];
  return (
    <>
      <Panel title="Coming here">
        {offers.length === 0 ? (
          <Empty>At the last sync, no other office had sent a case.</Empty>
        ) : (
          <DataTable
            label="Coming here"
            rows={offers}
            keyOf={({ subject }) => subject}
            columns={[
              {
                heading: 'Case',
                cell: ({ subject, name }) => <TextLink to={offerPath(subject)}>{name}</TextLink>,
              },
              { heading: 'From', cell: ({ officeName }) => officeName },
              { heading: 'Sent', kind: 'tight', cell: ({ sent }) => formatDay(sent) },
              {
                heading: 'Take over in',
                kind: 'tight',
                cell: ({ effectiveMonth }) => formatMonth(effectiveMonth),
              },
            ]}
          />
        )}
      </Panel>
      <Panel title="Leaving">
        {leaving.length === 0 ? (
          <Empty>
            No case is leaving. When a household moves, choose "Transfer to another office" on its head.
          </Empty>
        ) : (
          <DataTable
            label="Leaving"
            rows={leaving}
            keyOf={({ id }) => id}
            columns={[
              {
                heading: 'Case',
                cell: ({ subject, name }) => <TextLink to={casePath(subject, 'transfer')}>{name}</TextLink>,
              },
              { heading: 'To', cell: ({ to }) => to.name },
              { heading: 'Status', kind: 'tight', cell: ({ status }) => <StatusTag status={status} /> },
              {
                heading: 'Move reported',
                kind: 'tight',
                cell: ({ moveReported }) => formatDay(moveReported),
              },
              {
                heading: 'Takes over in',
                kind: 'tight',
                cell: ({ effectiveMonth }) => formatMonth(effectiveMonth),
              },
            ]}
          />
        )}
      </Panel>
    </>
  );
}
