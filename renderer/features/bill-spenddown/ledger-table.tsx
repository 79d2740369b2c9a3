import { Text } from '@mantine/core';
import { LEFT_OUT, type Ledger, type LedgerLine } from '@shared/features/bill-spenddown';
import { personName, personsOf } from '@shared/features/cases';
import { dayInWords, formatDay } from '@shared/kernel/calendar';
import { formatMoney } from '@shared/kernel/money';
import type { RecordReader } from '@shared/kernel/records';
import type { ReactElement, ReactNode } from 'react';
import { type Column, DataTable } from '../../components/data-table';

/** The arithmetic's answer, whatever has been decided. */
export function resultInWords({ met, balance, terms }: Ledger): string {
  if (!met && balance === terms.amount) return `The household must show ${formatMoney(balance)} in bills.`;
  if (!met) return `The bills that count are ${formatMoney(balance)} short of ${formatMoney(terms.amount)}.`;
  const share =
    met.share > 0
      ? `The household owes ${formatMoney(met.share)} of that day's bills.`
      : 'Older bills alone do it.';
  return `The bills meet it on ${dayInWords(met.on)}. ${share}`;
}

type Props = { label: string; ledger: Ledger; records: RecordReader; actions?(line: LedgerLine): ReactNode };

/** CW-19: the bills in the order in which they are applied, with the running balance. */
export function LedgerTable({ label, ledger, records, actions }: Props): ReactElement {
  const isShared = personsOf(records).length > 1;
  const about = ({ bill, leftOut, used }: LedgerLine): string =>
    [
      isShared && personName(records, bill.patientId),
      ...leftOut.map((why) => (used > 0 ? LEFT_OUT[why].part : LEFT_OUT[why].all)),
    ]
      .filter(Boolean)
      .join(' · ');
  const columns: Column<LedgerLine>[] = [
    { heading: 'Service', kind: 'tight', cell: ({ bill }) => formatDay(bill.serviceDate), footer: 'Total' },
    {
      heading: 'Bill',
      cell: (line) => (
        <>
          {line.bill.provider}
          <Text size="xs" c="dimmed">
            {about(line)}
          </Text>
        </>
      ),
    },
    { heading: 'Billed', kind: 'figure', cell: ({ bill }) => formatMoney(bill.amount) },
    {
      heading: 'Used',
      kind: 'figure',
      cell: ({ used }) => formatMoney(used),
      footer: formatMoney(ledger.applied),
    },
    {
      heading: 'Balance',
      kind: 'figure',
      cell: ({ balance }) => formatMoney(balance),
      footer: formatMoney(ledger.balance),
    },
  ];
  return (
    <DataTable
      label={label}
      rows={ledger.lines}
      keyOf={({ bill }) => bill.id}
      isFaded={({ used }) => used === 0}
      columns={actions ? [...columns, { heading: 'Actions', kind: 'actions', cell: actions }] : columns}
    />
  );
}
