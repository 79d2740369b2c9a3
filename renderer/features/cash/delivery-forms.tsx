// How the money reaches the household: deposit, card and payee.
import { Text } from '@mantine/core';
import {
  accountOf,
  actOnIdleAccount,
  agingOf,
  appointPayee,
  CASH,
  cardKind,
  changeCard,
  depositKind,
  endDeposit,
  endPayee,
  enrollInDeposit,
  findCard,
  findProtectivePayee,
  goesOn,
  IDLE_STEPS,
  idleSteps,
  PAYEE_REASONS,
  PAYEE_TIES,
  PAYING_PROGRAMS,
  payeeOn,
  recordUse,
  reviewPayee,
} from '@shared/features/cash';
import { formatDay, formatMonth } from '@shared/kernel/calendar';
import { monthAfterCutoff } from '@shared/kernel/deadlines';
import { formatMoney } from '@shared/kernel/money';
import { getProgram } from '@shared/kernel/packs';
import type { Records } from '@shared/kernel/records';
import type { ReactElement } from 'react';
import { DataTable } from '../../components/data-table';
import {
  CheckField,
  ChoiceField,
  choicesOf,
  DateField,
  MoneyField,
  MonthField,
  OnlyIf,
  Row,
  TextField,
  textOf,
  useFormState,
} from '../../components/form';
import type { MemberProps } from '../../components/screens';
import { useStandards, useToday } from '../../components/session';
import { type CashForm, Frame, ProgramField } from './frame';

function EnrollForm(props: MemberProps): ReactElement {
  const today = useToday();
  return (
    <Frame
      {...props}
      title="Enroll in direct deposit"
      lead="Enter this once the State Auditor has enrolled the payee. Bank details stay with the Auditor."
      command={enrollInDeposit}
      initial={{ from: monthAfterCutoff(today, getProgram(CASH).pack, useStandards()) }}
    >
      <MonthField name="from" label="First month deposited" />
      <CheckField
        name="isOwnAccount"
        label={`The account is in the name of ${payeeOn(props.records, today).name}`}
      />
    </Frame>
  );
}

const EndDepositForm = (props: MemberProps): ReactElement => (
  <Frame
    {...props}
    title="End direct deposit"
    lead="The monthly benefit then goes by EBT."
    submitLabel="End it"
    command={endDeposit}
  />
);

function CardForm(props: MemberProps): ReactElement {
  const today = useToday();
  const [card, { name }] = [findCard(props.records, today), payeeOn(props.records, today)];
  return (
    <Frame
      {...props}
      title="EBT card"
      lead={
        card ? `${name} holds the card issued on ${formatDay(card.issued)}.` : `A new card goes to ${name}.`
      }
      command={changeCard}
      initial={{ isNew: !card, authorized: card?.authorized }}
    >
      <TextField name="authorized" label="Authorized cardholder (optional)" />
      {card && <CheckField name="isNew" label="Issue a new card" />}
    </Frame>
  );
}

const withBalance = (records: Records): string[] =>
  PAYING_PROGRAMS.filter((program) => accountOf(records, program).balance > 0);

function Postings({ records }: { records: Records }): ReactElement {
  const aging = agingOf(accountOf(records, textOf(useFormState().values.program)), useStandards());
  return (
    <DataTable
      label="In the account"
      rows={aging}
      keyOf={({ issuance }) => issuance.id}
      columns={[
        { heading: 'In the account', cell: ({ issuance }) => formatMonth(issuance.month) },
        { heading: 'Aging from', kind: 'tight', cell: ({ clock }) => formatDay(clock) },
        { heading: 'Expunged on', kind: 'tight', cell: ({ expungeOn }) => formatDay(expungeOn) },
        { heading: 'Left', kind: 'figure', cell: ({ balance }) => formatMoney(balance) },
      ]}
    />
  );
}

const UseForm = (props: MemberProps): ReactElement => (
  <Frame
    {...props}
    title="Record use of the card"
    lead="From the vendor's record. One entry may stand for all that was spent, dated the day of the last use."
    command={recordUse}
    initial={{ program: withBalance(props.records)[0] }}
  >
    <ProgramField among={withBalance(props.records)} />
    <Row>
      <MoneyField name="amount" label="Spent" />
      <DateField name="day" label="Last used on" />
    </Row>
    <Postings records={props.records} />
  </Frame>
);

function IdleStepField({ records }: { records: Records }): ReactElement {
  const steps = idleSteps(records, textOf(useFormState().values.program), useStandards());
  const choices = steps.map(({ step, from }) => ({
    value: step,
    label: `${IDLE_STEPS[step]}, from ${formatDay(from)}`,
  }));
  return <ChoiceField name="step" label="Step" choices={choices} />;
}

function IdleForm(props: MemberProps): ReactElement {
  const [programs, standards] = [withBalance(props.records), useStandards()];
  const [first] = programs
    .flatMap((program) => idleSteps(props.records, program, standards).map((each) => ({ ...each, program })))
    .sort((a, b) => a.from.localeCompare(b.from));
  return (
    <Frame
      {...props}
      title="Deal with an idle account"
      lead="Look at the vendor's record first. If the card was used, record that instead."
      command={actOnIdleAccount}
      initial={{ program: first?.program, step: first?.step }}
    >
      <ProgramField among={programs} />
      <IdleStepField records={props.records} />
      <TextField name="comment" label="Comment (optional)" />
      <Postings records={props.records} />
    </Frame>
  );
}

const StaffField = (): ReactElement => (
  <OnlyIf is={useFormState().values.tie === 'staff'} field="isInClientsInterest">
    <CheckField name="isInClientsInterest" label="This is in the client's best interest" />
  </OnlyIf>
);

const AppointForm = (props: MemberProps): ReactElement => (
  <Frame
    {...props}
    title="Appoint a protective payee"
    lead="The client should choose the payee, or agree to the choice."
    command={appointPayee}
  >
    <ChoiceField name="reason" label="Why" choices={choicesOf(PAYEE_REASONS)} />
    <Row>
      <TextField name="name" label="Payee's name" />
      <DateField name="birthDate" label="Payee's birth date" kind="past" />
    </Row>
    <ChoiceField name="tie" label="Tie to the client" choices={choicesOf(PAYEE_TIES)} />
    <StaffField />
    <CheckField name="consents" label="The payee agrees to serve" />
  </Frame>
);

const ReviewForm = (props: MemberProps): ReactElement => (
  <Frame
    {...props}
    title="Review the protective payee"
    lead="The next review counts from today."
    command={reviewPayee}
  >
    <TextField name="finding" label="What the review found" />
  </Frame>
);

const EndPayeeForm = (props: MemberProps): ReactElement => (
  <Frame {...props} title="End protective payments" submitLabel="End them" command={endPayee}>
    <Text>The household's own payee is paid again from today.</Text>
  </Frame>
);

const hasPayee = (records: Records): boolean => findProtectivePayee(records) !== undefined;
const hasBalance = (records: Records): boolean => withBalance(records).length > 0;
const hasDeposit = (records: Records): boolean => records.all(depositKind).some(({ ended }) => !ended);

export const DELIVERY_FORMS: CashForm[] = [
  {
    path: 'enroll-deposit',
    label: 'Enroll in direct deposit',
    Form: EnrollForm,
    fits: (records) => goesOn(records, CASH),
  },
  { path: 'end-deposit', label: 'End direct deposit', Form: EndDepositForm, fits: hasDeposit },
  {
    path: 'ebt-card',
    label: 'EBT card',
    Form: CardForm,
    fits: (records) => records.all(cardKind).length > 0,
  },
  { path: 'ebt-use', label: 'Record use of the card', Form: UseForm, fits: hasBalance },
  {
    path: 'ebt-idle',
    label: 'Deal with an idle account',
    Form: IdleForm,
    fits: hasBalance,
    resolves: ['CW-58'],
  },
  {
    path: 'appoint-payee',
    label: 'Appoint a protective payee',
    Form: AppointForm,
    fits: (records) => goesOn(records, CASH) && !hasPayee(records),
  },
  {
    path: 'review-payee',
    label: 'Review the protective payee',
    Form: ReviewForm,
    fits: hasPayee,
    resolves: ['CW-62'],
  },
  { path: 'end-payee', label: 'End protective payments', Form: EndPayeeForm, fits: hasPayee },
];
