import type { BillAccount } from '@shared/features/expenses';
import {
  BILL_KINDS,
  billName,
  DENIALS,
  explainUntaken,
  findDenial,
  isAnswerable,
  isStoppable,
} from '@shared/features/patient-pay';
import { formatDay } from '@shared/kernel/calendar';
import { formatMoney } from '@shared/kernel/money';
import type { Records } from '@shared/kernel/records';
import type { ReactElement } from 'react';
import { DataTable } from '../../components/data-table';
import { Facts } from '../../components/facts';
import { FormButton } from '../../components/links';
import { Panel } from '../../components/page';
import { Callout, RuleId } from '../../components/tone';
import { statusText } from './bill-status';
import { LedgerMonth } from './ledger-month';

type Props = { memberId: string; records: Records; account: BillAccount };

export function BillDetail({ memberId, records, account }: Props): ReactElement {
  const { bill, deductions, unscheduled } = account;
  const denial = findDenial(bill);
  const untaken = unscheduled > 0 && explainUntaken(bill, unscheduled, records);
  const about = { memberId, recordId: bill.id };
  const actions = (
    <>
      {isAnswerable(bill) && (
        <FormButton {...about} form="bill-decision">
          {denial ? 'Denial overturned' : "Record the state's answer"}
        </FormButton>
      )}
      <FormButton {...about} form="correct-bill">
        Correct
      </FormButton>
      {isStoppable(bill) && (
        <FormButton {...about} form="stop-bill">
          {bill.status === 'denied' ? 'Void' : 'Stop or void'}
        </FormButton>
      )}
    </>
  );
  return (
    <Panel title={billName(bill)} actions={actions}>
      <Facts
        facts={[
          ['Kind', bill.description && BILL_KINDS[bill.kind].label],
          ['Owed', `${formatMoney(bill.amount)}, reported ${formatDay(bill.reported)}`],
          ['Date of the bill', bill.invoiced && formatDay(bill.invoiced)],
          ['Status', `${statusText(bill)} since ${formatDay(bill.decided)}`],
          ['Denied', denial && `${formatMoney(bill.amount - denial.allowed)}. ${DENIALS[denial.ground]}.`],
          ['Reason given', denial?.reason],
        ]}
      />
      {deductions.length > 0 && (
        <DataTable
          label="Deductions by month"
          rows={deductions}
          keyOf={({ month }) => month}
          columns={[
            { heading: 'Month', kind: 'tight', cell: ({ month }) => <LedgerMonth month={month} /> },
            { heading: 'Takes', kind: 'figure', cell: ({ amount }) => formatMoney(amount) },
            {
              heading: isStoppable(bill) ? 'Carries on' : 'Leaves',
              kind: 'figure',
              cell: ({ balance }) => formatMoney(balance),
            },
          ]}
        />
      )}
      {untaken && (
        <Callout tone="plain">
          {untaken.message} <RuleId rule={untaken.rule} />
        </Callout>
      )}
    </Panel>
  );
}
