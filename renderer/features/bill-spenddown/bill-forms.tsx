import { headOf } from '@shared/features/applications';
import {
  correctMedicalBill,
  enterBills,
  householdPartOf,
  medicalBillKind,
} from '@shared/features/bill-spenddown';
import { personsOf } from '@shared/features/cases';
import type { Records } from '@shared/kernel/records';
import type { ReactElement } from 'react';
import { CheckField, DateField, Fold, ListField, MoneyField, Row, TextField } from '../../components/form';
import type { MemberProps } from '../../components/screens';
import { useToday } from '../../components/session';
import { PersonChooser } from '../cases';
import { Frame } from './frame';

/** `path` is where the form holds the bill. */
function BillFields({ path, records }: { path: string; records: Records }): ReactElement {
  const rare = ['thirdParty', 'unpaid', 'paidOn', 'isNoncovered'].map((name) => path + name);
  return (
    <>
      {personsOf(records).length > 1 && (
        <PersonChooser name={`${path}patientId`} label="Patient" records={records} />
      )}
      <Row>
        <TextField name={`${path}provider`} label="Provider" />
        <DateField name={`${path}serviceDate`} label="Service date" kind="past" />
        <MoneyField name={`${path}amount`} label="Billed" />
      </Row>
      <CheckField name={`${path}isVerified`} label="I have seen the bill" />
      <Fold title="Payments and insurance" fields={rare}>
        <Row>
          <MoneyField name={`${path}thirdParty`} label="Paid by insurance or others" />
          <MoneyField name={`${path}unpaid`} label="Unpaid when handed in" placeholder="All the rest" />
          <DateField name={`${path}paidOn`} label="Paid off since, on" kind="past" />
        </Row>
        <CheckField name={`${path}isNoncovered`} label="Medicaid does not cover this service" />
      </Fold>
    </>
  );
}

export function EnterBillsForm(props: MemberProps): ReactElement {
  const blank = { patientId: headOf(props.records), isVerified: true };
  return (
    <Frame
      {...props}
      title="Enter medical bills"
      lead="A bill from before the period counts only as far as it is unpaid."
      command={enterBills}
      initial={{ received: useToday(), bills: [blank] }}
    >
      <DateField name="received" label="Received on" kind="past" />
      <ListField name="bills" noun="bill" title="Bill" blank={blank}>
        {(name) => <BillFields path={`${name}.`} records={props.records} />}
      </ListField>
    </Frame>
  );
}

export function CorrectBillForm(props: MemberProps): ReactElement {
  const {
    entered: _,
    place: __,
    isVoid: ___,
    ...bill
  } = props.records.get(medicalBillKind, props.recordId ?? '');
  // Left empty, the unpaid part follows a corrected amount.
  const unpaid = bill.unpaid === householdPartOf(bill) ? undefined : bill.unpaid;
  return (
    <Frame
      {...props}
      title="Correct a medical bill"
      command={correctMedicalBill}
      initial={{ ...bill, unpaid, thirdParty: bill.thirdParty || undefined }}
    >
      <DateField name="received" label="Received on" kind="past" />
      <BillFields path="" records={props.records} />
    </Frame>
  );
}
