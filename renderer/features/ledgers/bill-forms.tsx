import {
  answerBill,
  BILL_STATUSES,
  type Bill,
  billKind,
  billsOf,
  billTitle,
  correctBill,
  isAnswerable,
  isStoppable,
  reportBills,
  stopBill,
} from '@shared/features/patient-pay';
import { formatDay } from '@shared/kernel/calendar';
import type { Records } from '@shared/kernel/records';
import type { ReactElement } from 'react';
import {
  ChoiceField,
  choicesOf,
  DateField,
  LongTextField,
  MoneyField,
  OnlyIf,
  Row,
  TextField,
  textOf,
  useFormState,
  type Values,
} from '../../components/form';
import type { MemberProps } from '../../components/screens';
import { useToday } from '../../components/session';
import { BillFields, NewBillFields } from '../patient-pay';
import { statusText } from './bill-status';
import { chosenOf, LedgerForm } from './ledger-form';

export const answerableBills = (records: Records): Bill[] => billsOf(records).filter(isAnswerable);
export const stoppableBills = (records: Records): Bill[] => billsOf(records).filter(isStoppable);

function BillChoice({
  bills,
  onChoose,
}: {
  bills: Bill[];
  onChoose?: (billId: string | null) => void;
}): ReactElement {
  const choices = bills.map((bill) => ({
    value: bill.id,
    label: `${billTitle(bill)}, reported ${formatDay(bill.reported)}: ${statusText(bill)}`,
  }));
  return <ChoiceField name="billId" label="Bill" choices={choices} {...(onChoose && { onChoose })} />;
}

export function BillForm(props: MemberProps): ReactElement {
  return (
    <LedgerForm
      {...props}
      title="Medical bill"
      lead="Enter it even if it cannot be deducted: the member is owed a notice that says why."
      command={reportBills}
      initial={{ reported: useToday(), newBills: [{}] }}
    >
      <Row>
        <DateField name="reported" label="Reported on" kind="past" />
      </Row>
      <NewBillFields records={props.records} />
    </LedgerForm>
  );
}

function AnswerFields({ records }: { records: Records }): ReactElement {
  const { billId, approvedAmount } = useFormState().values;
  const bill = records.find(billKind, textOf(billId));
  const isShort = bill !== undefined && typeof approvedAmount === 'number' && approvedAmount < bill.amount;
  const isOverturning = bill !== undefined && bill.status !== 'awaiting';
  return (
    <>
      <BillChoice bills={answerableBills(records)} />
      <Row>
        <MoneyField name="approvedAmount" label="Amount approved" hint="In all. Enter 0 if it was refused." />
      </Row>
      <OnlyIf is={isShort} field="reason">
        <TextField name="reason" label="Why not all of it" hint="This is printed on the notice." />
      </OnlyIf>
      <LongTextField
        name="comment"
        label={isOverturning ? 'Who overturned the denial, and when' : 'Comment'}
      />
    </>
  );
}

export function AnswerForm(props: MemberProps): ReactElement {
  const bills = answerableBills(props.records);
  const waiting = bills.filter(({ status }) => status === 'awaiting');
  return (
    <LedgerForm
      {...props}
      title="Decision on a medical bill"
      lead="The state's answer to a request for approval, or a decision that overturns a denial."
      command={answerBill}
      initial={{ billId: chosenOf(waiting.length > 0 ? waiting : bills, props.recordId) }}
    >
      <AnswerFields records={props.records} />
    </LedgerForm>
  );
}

function valuesOf(bill: Bill | undefined): Values {
  if (!bill) return { facts: {} };
  const { kind, description, amount, cost, invoiced, batteries, approvedAmount } = bill;
  const facts = { kind, description, amount, cost, invoiced, batteries, approvedAmount, isDocumented: true };
  return { billId: bill.id, reported: bill.reported, facts };
}

function CorrectFields({ records }: { records: Records }): ReactElement {
  const { change } = useFormState();
  return (
    <>
      <BillChoice
        bills={billsOf(records)}
        onChoose={(billId) => change(valuesOf(records.find(billKind, billId ?? '')))}
      />
      <Row>
        <DateField name="reported" label="Reported on" kind="past" />
      </Row>
      <BillFields name="facts" />
      <LongTextField name="comment" label="Comment" />
    </>
  );
}

export function CorrectForm(props: MemberProps): ReactElement {
  const { records, recordId } = props;
  return (
    <LedgerForm
      {...props}
      title="Correct a medical bill"
      lead="Enter the whole bill as it should have been. What has come off already counts toward it."
      command={correctBill}
      initial={valuesOf(records.find(billKind, chosenOf(billsOf(records), recordId) ?? ''))}
    >
      <CorrectFields records={records} />
    </LedgerForm>
  );
}

export function StopForm(props: MemberProps): ReactElement {
  const bills = stoppableBills(props.records);
  const why = choicesOf({ stopped: BILL_STATUSES.stopped, void: BILL_STATUSES.void });
  return (
    <LedgerForm
      {...props}
      title="Medical bill no longer owed, or a mistake"
      lead="A deduction that the member has had notice of stays until the increase can be given its own notice."
      command={stopBill}
      initial={{ billId: chosenOf(bills, props.recordId) }}
    >
      <BillChoice bills={bills} />
      <ChoiceField name="status" label="Why it stops" choices={why} />
      <LongTextField name="comment" label="Comment" />
    </LedgerForm>
  );
}
