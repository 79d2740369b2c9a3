import { Text } from '@mantine/core';
import {
  activeSegments,
  BILL_KINDS,
  BILL_STATUSES,
  type Bill,
  billName,
  billsOf,
  deductionsOf,
} from '@shared/features/patient-pay';
import { formatDay, formatMonth } from '@shared/kernel/calendar';
import { formatMoney } from '@shared/kernel/money';
import type { Records } from '@shared/kernel/records';
import type { ReactElement } from 'react';
import { DataTable } from '../../components/data-table';
import {
  CheckField,
  ChoiceField,
  DateField,
  ListField,
  MoneyField,
  NumberField,
  OnlyIf,
  Row,
  TextField,
  useFormState,
  valueIn,
} from '../../components/form';

// What cannot be deducted is listed too, since the member is owed a notice of its denial.
const KINDS = Object.entries(BILL_KINDS).map(([value, { label, settings }]) => ({
  value,
  label: settings.length > 0 ? label : `${label} (not allowed)`,
}));

/** POL-26 and POL-27: the facts of one bill, which the form holds at `name`. */
export function BillFields({ name }: { name: string }): ReactElement {
  const kind = valueIn(useFormState().values, `${name}.kind`);
  const mayNeedApproval = Boolean(kind) && kind !== 'old';
  return (
    <>
      <Row>
        <ChoiceField name={`${name}.kind`} label="Kind of bill" choices={KINDS} share={2.2} />
        <MoneyField name={`${name}.amount`} label="Owed after insurance" />
      </Row>
      <Row>
        <TextField
          name={`${name}.description`}
          label="Whose bill, and for what"
          hint="This is printed on the notice."
          share={2.2}
        />
        <DateField name={`${name}.invoiced`} label="Date of the bill" kind="past" />
      </Row>
      <Row>
        <OnlyIf is={mayNeedApproval} field={`${name}.cost`}>
          <MoneyField name={`${name}.cost`} label="Price before insurance" placeholder="The same" />
        </OnlyIf>
        <OnlyIf is={mayNeedApproval} field={`${name}.approvedAmount`}>
          <MoneyField
            name={`${name}.approvedAmount`}
            label="Approved by the state"
            placeholder="No answer yet"
          />
        </OnlyIf>
        <OnlyIf is={kind === 'batteries'} field={`${name}.batteries`}>
          <NumberField name={`${name}.batteries`} label="How many batteries" hint="Leave empty for one." />
        </OnlyIf>
      </Row>
      <CheckField
        name={`${name}.isDocumented`}
        label="The bill, its balance and evidence of medical need are on file"
      />
    </>
  );
}

function BillsOnFile({ records }: { records: Records }): ReactElement | null {
  const bills = billsOf(records).filter(({ status }) => status !== 'void');
  if (bills.length === 0) return null;
  const standingOf = (bill: Bill): string => {
    const last = deductionsOf(bill, activeSegments(records)).at(-1);
    return last?.balance === 0 ? `Deducted through ${formatMonth(last.month)}` : BILL_STATUSES[bill.status];
  };
  return (
    <DataTable
      label="Bills already on file"
      rows={bills}
      keyOf={({ id }) => id}
      columns={[
        {
          heading: 'Bills already on file',
          cell: (bill) => (
            <>
              {billName(bill)}
              <Text size="xs" c="dimmed">
                {standingOf(bill)}
              </Text>
            </>
          ),
        },
        { heading: 'Reported', kind: 'tight', cell: ({ reported }) => formatDay(reported) },
        { heading: 'Amount', kind: 'figure', cell: ({ amount }) => formatMoney(amount) },
      ]}
    />
  );
}

/** A command's `newBills`, beneath those on file so that none is entered twice. */
export function NewBillFields({ records }: { records: Records }): ReactElement {
  return (
    <>
      <BillsOnFile records={records} />
      <ListField name="newBills" noun="medical bill" title="New bill" blank={{}}>
        {(name) => <BillFields name={name} />}
      </ListField>
    </>
  );
}
