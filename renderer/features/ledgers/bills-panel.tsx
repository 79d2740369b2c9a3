import { Checkbox, Text } from '@mantine/core';
import { billLedger } from '@shared/features/expenses';
import { billName } from '@shared/features/patient-pay';
import { monthOf } from '@shared/kernel/calendar';
import { formatMoney } from '@shared/kernel/money';
import { type ReactElement, useState } from 'react';
import { ChoiceButton, DataTable } from '../../components/data-table';
import { FormButton } from '../../components/links';
import { Panel } from '../../components/page';
import type { MemberProps } from '../../components/screens';
import { useToday } from '../../components/session';
import { SideBySide } from '../../components/side-by-side';
import { BillDetail } from './bill-detail';
import { BillStatus } from './bill-status';

export function BillsPanel({ memberId, records }: MemberProps): ReactElement {
  const [withVoid, setWithVoid] = useState(false);
  const [chosenId, setChosenId] = useState<string>();
  const all = billLedger(records, monthOf(useToday())).reverse();
  const standing = all.filter(({ bill }) => bill.status !== 'void');
  const rows = withVoid ? all : standing;
  const chosen = rows.find(({ bill }) => bill.id === chosenId) ?? rows[0];
  const actions = (
    <>
      {all.length > standing.length && (
        <Checkbox label="Show void" checked={withVoid} onChange={() => setWithVoid(!withVoid)} />
      )}
      <FormButton memberId={memberId} form="bill">
        Enter a bill
      </FormButton>
    </>
  );
  return (
    <SideBySide detail={chosen && <BillDetail memberId={memberId} records={records} account={chosen} />}>
      <Panel title="Medical bills" actions={actions}>
        {rows.length === 0 ? (
          <Text c="dimmed">None. Enter a bill that the member owes and that Medicaid does not pay.</Text>
        ) : (
          <DataTable
            label="Bills"
            rows={rows}
            keyOf={({ bill }) => bill.id}
            isFaded={({ bill }) => bill.status === 'void'}
            isChosen={(account) => account === chosen}
            columns={[
              {
                heading: 'Bill',
                cell: (account) => (
                  <>
                    <ChoiceButton isChosen={account === chosen} onChoose={() => setChosenId(account.bill.id)}>
                      {billName(account.bill)}
                    </ChoiceButton>
                    <div>
                      <BillStatus account={account} />
                    </div>
                  </>
                ),
              },
              { heading: 'Owed', kind: 'figure', cell: ({ bill }) => formatMoney(bill.amount) },
              {
                heading: 'Allowed',
                kind: 'figure',
                cell: ({ bill }) => (bill.status === 'awaiting' ? 'Not yet' : formatMoney(bill.allowed)),
              },
              { heading: 'Taken so far', kind: 'figure', cell: ({ taken }) => formatMoney(taken) },
              { heading: 'Balance', kind: 'figure', cell: ({ balance }) => <b>{formatMoney(balance)}</b> },
            ]}
          />
        )}
      </Panel>
    </SideBySide>
  );
}
