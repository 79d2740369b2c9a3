import { Group, Text } from '@mantine/core';
import { type LumpSumAccount, lumpSumLedger } from '@shared/features/expenses';
import { formatDay } from '@shared/kernel/calendar';
import { formatMoney } from '@shared/kernel/money';
import type { ReactElement } from 'react';
import { DataTable } from '../../components/data-table';
import { FormButton, ROW_BUTTON } from '../../components/links';
import { Panel } from '../../components/page';
import type { MemberProps } from '../../components/screens';
import { Tag } from '../../components/tone';
import { LedgerMonth } from './ledger-month';
import { lumpSumName } from './lump-sum-forms';

const TO_DO = { refer: 'To refer', reviewResources: 'Resources to review' };

function Source({ account: { lumpSum, toDo } }: { account: LumpSumAccount }): ReactElement {
  return (
    <>
      {lumpSum.source || 'Not given'} {toDo && <Tag tone="caution">{TO_DO[toDo]}</Tag>}
      {lumpSum.isFollowedUp && <Tag tone="good">Followed up</Tag>}
      {lumpSum.alreadyCounted > 0 && (
        <Text size="xs" c="dimmed">
          {formatMoney(lumpSum.alreadyCounted)} of it had been counted already
        </Text>
      )}
    </>
  );
}

export function LumpSumsPanel({ memberId, records }: MemberProps): ReactElement {
  const rows = lumpSumLedger(records).reverse();
  const buttons = ({ lumpSum, toDo }: LumpSumAccount): ReactElement => {
    const button = (form: string, label: string): ReactElement => (
      <FormButton
        {...ROW_BUTTON}
        memberId={memberId}
        form={form}
        recordId={lumpSum.id}
        aria-label={`${label}: ${lumpSumName(lumpSum)}`}
      >
        {label}
      </FormButton>
    );
    return (
      <Group gap={4} justify="flex-end" wrap="nowrap">
        {toDo && button('follow-up-lump-sum', 'Follow up')}
        {button('void-lump-sum', 'Void')}
      </Group>
    );
  };
  const add = (
    <FormButton memberId={memberId} form="lump-sum">
      Enter a lump sum
    </FormButton>
  );
  return (
    <Panel title="Lump sums" actions={add}>
      {rows.length === 0 ? (
        <Text c="dimmed">None. Enter money that the member receives once, such as back pay.</Text>
      ) : (
        <DataTable
          label="Lump sums received"
          rows={rows}
          keyOf={({ lumpSum }) => lumpSum.id}
          columns={[
            { heading: 'Received', kind: 'tight', cell: ({ lumpSum }) => formatDay(lumpSum.received) },
            { heading: 'Source', cell: (account) => <Source account={account} /> },
            {
              heading: 'Income for',
              kind: 'tight',
              cell: ({ countedIn }) => (countedIn ? <LedgerMonth month={countedIn} /> : 'No month'),
            },
            {
              heading: 'Amount',
              kind: 'figure',
              cell: ({ lumpSum }) => <b>{formatMoney(lumpSum.amount)}</b>,
            },
            {
              heading: 'Left over',
              kind: 'figure',
              cell: ({ countedIn, leftOver }) => countedIn && formatMoney(leftOver),
            },
            { heading: 'Actions', kind: 'actions', cell: buttons },
          ]}
        />
      )}
    </Panel>
  );
}
