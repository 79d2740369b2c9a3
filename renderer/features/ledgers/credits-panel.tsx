import { Text } from '@mantine/core';
import { type CreditRow, creditLedger } from '@shared/features/expenses';
import { formatDay } from '@shared/kernel/calendar';
import { type Cents, formatMoney } from '@shared/kernel/money';
import type { ReactElement } from 'react';
import { DataTable } from '../../components/data-table';
import { Panel } from '../../components/page';
import type { MemberProps } from '../../components/screens';
import { LedgerMonth } from './ledger-month';

function whatHappened(row: CreditRow): string {
  switch (row.what) {
    case 'corrected':
      if (row.isReferred)
        return `Charged ${formatMoney(row.right - row.charged)} too little: for the Recipient Audit Unit`;
      return row.change > 0 ? 'Charged too much' : 'Charged too little';
    case 'credit':
      return 'Repaid by a lower patient pay';
    case 'underpayment':
      return 'Collected by a higher patient pay';
    case 'refund':
      return `Refunded on ${formatDay(row.day)}`;
    case 'referral':
      return `${formatMoney(row.amount)} referred to the Recipient Audit Unit on ${formatDay(row.day)}`;
  }
}

const signed = (amount: Cents, plus = ''): string =>
  (amount < 0 ? '− ' : plus) + formatMoney(Math.abs(amount));

function outcomeOf(balance: Cents): string {
  if (balance > 0) return `The member is owed ${formatMoney(balance)} that no coming month can repay.`;
  if (balance < 0)
    return `The member paid ${formatMoney(-balance)} too little, which no coming month collects.`;
  return 'That leaves nothing to repay or collect through patient pay.';
}

export function CreditsPanel({ records }: MemberProps): ReactElement {
  const rows = creditLedger(records);
  const last = rows.at(-1);
  const corrected = (name: 'charged' | 'right') => (row: CreditRow) =>
    row.what === 'corrected' && formatMoney(row[name]);
  return (
    <Panel title="Credits and underpayments">
      {last ? (
        <>
          <DataTable
            label="Corrections and repayments"
            rows={rows}
            keyOf={({ key }) => key}
            columns={[
              { heading: 'Month', kind: 'tight', cell: ({ month }) => <LedgerMonth month={month} /> },
              { heading: 'What happened', cell: whatHappened },
              { heading: 'Charged', kind: 'figure', cell: corrected('charged') },
              { heading: 'Right amount', kind: 'figure', cell: corrected('right') },
              {
                heading: 'Difference',
                kind: 'figure',
                cell: ({ change }) => change !== 0 && signed(change, '+ '),
              },
              {
                heading: 'Owed to the member',
                kind: 'figure',
                cell: ({ balance }) => <b>{signed(balance)}</b>,
              },
            ]}
          />
          <Text size="sm">{outcomeOf(last.balance)}</Text>
        </>
      ) : (
        <Text c="dimmed">
          None. If a past month was charged too much, record "Income changed" or "Expenses changed" with its
          true dates.
        </Text>
      )}
    </Panel>
  );
}
