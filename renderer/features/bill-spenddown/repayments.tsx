import {
  amountRepaid,
  decideRepayment,
  medicaidApplications,
  REPAYMENT_CAUSES,
  repaymentsOf,
} from '@shared/features/bill-spenddown';
import { formatDay } from '@shared/kernel/calendar';
import { formatMoney } from '@shared/kernel/money';
import { plural } from '@shared/kernel/text';
import type { ReactElement } from 'react';
import { DataTable } from '../../components/data-table';
import {
  CheckField,
  ChoiceField,
  choicesOf,
  DateField,
  ListField,
  MoneyField,
  Row,
  TextField,
} from '../../components/form';
import { workerName } from '../../components/history-list';
import { FormButton, ROW_BUTTON } from '../../components/links';
import { Panel } from '../../components/page';
import type { MemberProps } from '../../components/screens';
import { Frame } from './frame';
import { applicationChoices } from './period-forms';

const BLANK = { isCovered: true };

export function RepaymentForm(props: MemberProps): ReactElement {
  const applications = medicaidApplications(props.records);
  return (
    <Frame
      {...props}
      title="Repay medical costs"
      lead="What the household paid for covered services because of the agency's delay or a wrongful denial is repaid in full, even above Medicaid's fee."
      command={decideRepayment}
      initial={{ applicationId: applications.at(-1)?.id, invoices: [BLANK] }}
    >
      <ChoiceField name="applicationId" label="Application" choices={applicationChoices(applications)} />
      <ChoiceField name="cause" label="Cause" choices={choicesOf(REPAYMENT_CAUSES)} />

      <ListField name="invoices" noun="invoice" title="Invoice" blank={BLANK}>
        {(name) => (
          <>
            <Row>
              <TextField name={`${name}.provider`} label="Provider" />
              <DateField name={`${name}.serviceDate`} label="Service date" kind="past" />
              <MoneyField name={`${name}.paid`} label="Paid" />
            </Row>
            <CheckField name={`${name}.isCovered`} label="Medicaid covers this service" />
          </>
        )}
      </ListField>
    </Frame>
  );
}

export function Repayments({ memberId, records }: MemberProps): ReactElement | null {
  const rows = repaymentsOf(records).reverse();
  if (rows.length === 0) return null;
  return (
    <Panel
      title="Medical costs to repay"
      actions={<FormButton memberId={memberId} form="repay-medical-costs" />}
    >
      <DataTable
        label="Repayments"
        rows={rows}
        keyOf={({ id }) => id}
        columns={[
          { heading: 'Decided', kind: 'tight', cell: ({ decided }) => formatDay(decided) },
          { heading: 'By', cell: ({ workerId }) => workerName(records, workerId) },
          { heading: 'Cause', cell: ({ cause }) => REPAYMENT_CAUSES[cause] },
          {
            heading: 'For',
            cell: ({ invoices }) => plural(invoices.filter(({ isCovered }) => isCovered).length, 'invoice'),
          },
          { heading: 'Amount', kind: 'figure', cell: (each) => formatMoney(amountRepaid(each)) },
          {
            heading: 'Actions',
            kind: 'actions',
            cell: ({ id }) => (
              <FormButton memberId={memberId} form="void-medical-repayment" recordId={id} {...ROW_BUTTON} />
            ),
          },
        ]}
      />
    </Panel>
  );
}
