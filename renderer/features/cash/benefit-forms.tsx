import { Text } from '@mantine/core';
import { householdOn } from '@shared/features/cases';
import {
  addToGrant,
  CASH,
  CORRECTIONS,
  changeGrant,
  changesToTakeIn,
  correctMonths,
  coveragesIn,
  coveragesToTakeIn,
  GRANT_REASONS,
  goesOn,
  grantsOf,
  owedIn,
  PAYING_PROGRAMS,
  receivedFor,
  recordRepayment,
  setGrant,
  setStanding,
  standingOf,
  workOutShare,
} from '@shared/features/cash';
import { formatMonth, Month } from '@shared/kernel/calendar';
import { formatMoney } from '@shared/kernel/money';
import type { Records } from '@shared/kernel/records';
import type { ReactElement, ReactNode } from 'react';
import { DataTable } from '../../components/data-table';
import {
  CheckField,
  ChoiceField,
  choicesOf,
  DateField,
  ListField,
  MoneyField,
  MonthField,
  NumberField,
  Row,
  TextField,
  textOf,
  useFormState,
  type Values,
  valueIn,
} from '../../components/form';
import type { MemberProps } from '../../components/screens';
import { useToday } from '../../components/session';
import { PersonChooser } from '../cases';
import { BenefitFields, type CashForm, Frame, hasCash, ProgramField, programsOn } from './frame';

const withGrant = (records: Records): string[] =>
  PAYING_PROGRAMS.filter((program) => goesOn(records, program) && grantsOf(records, program).length > 0);
const withoutGrant = (records: Records): string[] =>
  PAYING_PROGRAMS.filter((program) => goesOn(records, program) && grantsOf(records, program).length === 0);
const owing = (records: Records): string[] =>
  PAYING_PROGRAMS.filter((program) => owedIn(records, program) > 0);

function presentBenefit(records: Records, program: string | null = null): Values {
  const grant = grantsOf(records, program ?? '').at(-1);
  return { program, amount: grant?.amount, specialNeeds: grant?.specialNeeds || undefined };
}

function GrantProgram({ records }: { records: Records }): ReactElement {
  const { change } = useFormState();
  return (
    <ProgramField
      among={withGrant(records)}
      onChoose={(program) => change(presentBenefit(records, program))}
    />
  );
}

function ChangeForm(props: MemberProps): ReactElement {
  const { records } = props;
  const programs = withGrant(records);
  const program = programs.find((each) => changesToTakeIn(records, each).length > 0) ?? programs[0] ?? CASH;
  const change = changesToTakeIn(records, program).at(-1);
  const reason = change?.type === 'left' ? 'left' : 'income';
  return (
    <Frame
      {...props}
      title="Change the benefit"
      lead="A decrease waits for its notice. Months that the change reaches late are restored or claimed."
      command={changeGrant}
      initial={{ ...presentBenefit(records, program), reason, occurred: change?.occurred }}
    >
      <GrantProgram records={records} />
      <BenefitFields label="New monthly benefit" />
      <Row>
        <ChoiceField name="reason" label="Why" choices={choicesOf(GRANT_REASONS)} />
        <DateField name="occurred" label="It happened on" />
      </Row>
      <TextField name="detail" label="More for the notice (optional)" />
    </Frame>
  );
}

function Newcomer({ records }: { records: Records }): ReactElement {
  const { values, today } = useFormState();
  const program = textOf(values.program);
  const waiting = coveragesToTakeIn(records, program);
  const isIn = (id: string): boolean =>
    coveragesIn(records, program).some(
      (each) => each.personId === id && each.end === null && !waiting.includes(each),
    );
  const among = householdOn(records, today).filter(({ id }) => !isIn(id));
  return <PersonChooser records={records} among={among} name="personId" label="Who is added" />;
}

function AddForm(props: MemberProps): ReactElement {
  const { records } = props;
  const programs = withGrant(records);
  const [waiting] = programs.flatMap((program) => coveragesToTakeIn(records, program));
  return (
    <Frame
      {...props}
      title="Add someone to the benefit"
      lead="They must be in the household already. Their first month is prorated, and no new form is needed."
      command={addToGrant}
      initial={{
        ...presentBenefit(records, waiting?.program ?? programs[0]),
        personId: waiting?.personId,
        met: waiting?.begin,
      }}
    >
      <GrantProgram records={records} />
      <Row>
        <Newcomer records={records} />
        <DateField name="met" label="Conditions met on" />
      </Row>
      <BenefitFields label="Monthly benefit with them" />
    </Frame>
  );
}

const SetForm = (props: MemberProps): ReactElement => (
  <Frame
    {...props}
    title="Enter the monthly benefit"
    lead="For a benefit that the household gets already. The ledger begins with this month, and no notice goes out."
    command={setGrant}
    initial={{ program: withoutGrant(props.records)[0] }}
  >
    <ProgramField among={withoutGrant(props.records)} />
    <BenefitFields />
  </Frame>
);

function Received({ records, name }: { records: Records; name: string }): ReactNode {
  const { values } = useFormState();
  const month = Month.safeParse(valueIn(values, name)).data;
  return (
    <Text size="sm" c="dimmed" mt={32}>
      {month && `Received ${formatMoney(receivedFor(records, textOf(values.program) || CASH, month))}`}
    </Text>
  );
}

const CorrectForm = (props: MemberProps): ReactElement => (
  <Frame
    {...props}
    title="Correct past months"
    lead="Too little is paid now, less whatever is owed. Too much becomes a claim. Whose fault it was does not matter."
    command={correctMonths}
    initial={{ program: programsOn(props.records)[0] ?? CASH, kind: 'corrective', dues: [{}] }}
  >
    <ProgramField among={programsOn(props.records)} />
    <ListField name="dues" noun="month" blank={{}}>
      {(name, number) => (
        <>
          <MonthField name={`${name}.month`} label={`Month ${number}`} />
          <MoneyField name={`${name}.due`} label={`Was due ${number}`} />
          <Received records={props.records} name={`${name}.month`} />
        </>
      )}
    </ListField>
    <ChoiceField name="kind" label="Cause" choices={choicesOf(CORRECTIONS)} />
    <TextField name="detail" label="What was wrong, for the notice" />
  </Frame>
);

const RepayForm = (props: MemberProps): ReactElement => (
  <Frame
    {...props}
    title="Record a repayment"
    command={recordRepayment}
    initial={{ program: owing(props.records)[0], day: useToday() }}
  >
    <ProgramField among={owing(props.records)} />
    <Row>
      <MoneyField name="amount" label="Amount" />
      <DateField name="day" label="Repaid on" />
    </Row>
  </Frame>
);

const StandingForm = (props: MemberProps): ReactElement => (
  <Frame
    {...props}
    title="Time limits and sanctions"
    lead="The months in the ledger count by themselves. Enter only those that it lacks."
    command={setStanding}
    initial={standingOf(props.records)}
  >
    <Row>
      <NumberField name="earlierMonths" label="Months used earlier or elsewhere" />
      <NumberField name="sanctions" label="Sanctions so far" />
    </Row>
    <CheckField name="hadDiversion" label="Those months include a diversion payment" />
    <CheckField name="meetsWorkRule" label="An adult is in a work activity, or the household is exempt" />
    <CheckField name="hasExtension" label="The lifetime limit is extended, or does not apply" />
  </Frame>
);

const ShareForm = (props: MemberProps): ReactElement => (
  <Frame
    {...props}
    title="A person's share, for Social Security"
    lead="Work out each month without the person, under the same sanctions and incentives. The result is kept as a comment."
    command={workOutShare}
    initial={{ months: [{}] }}
    working={(shares) => (
      <DataTable
        label="Shares"
        rows={shares}
        keyOf={({ month }) => month}
        columns={[
          { heading: 'Month', cell: ({ month }) => formatMonth(month) },
          { heading: 'With', kind: 'figure', cell: ({ received }) => formatMoney(received) },
          { heading: 'Without', kind: 'figure', cell: ({ without }) => formatMoney(without) },
          { heading: 'Share', kind: 'figure', cell: ({ share }) => <b>{formatMoney(share)}</b> },
        ]}
      />
    )}
  >
    <PersonChooser records={props.records} name="personId" label="Whose share" />
    <ListField name="months" noun="month" blank={{}}>
      {(name, number) => (
        <>
          <MonthField name={`${name}.month`} label={`Month ${number}`} />
          <MoneyField name={`${name}.without`} label={`Grant without them ${number}`} />
          <Received records={props.records} name={`${name}.month`} />
        </>
      )}
    </ListField>
  </Frame>
);

const any =
  (programsOf: (records: Records) => string[]): CashForm['fits'] =>
  (records) =>
    programsOf(records).length > 0;

export const BENEFIT_FORMS: CashForm[] = [
  {
    path: 'change-benefit',
    label: 'Change the benefit',
    Form: ChangeForm,
    fits: any(withGrant),
    resolves: ['CW-29'],
  },
  {
    path: 'enter-benefit',
    label: 'Enter the monthly benefit',
    Form: SetForm,
    fits: any(withoutGrant),
    resolves: ['CW-56'],
  },
  {
    path: 'add-to-benefit',
    label: 'Add someone to the benefit',
    Form: AddForm,
    fits: any(withGrant),
    resolves: ['CW-28'],
  },
  { path: 'correct-months', label: 'Correct past months', Form: CorrectForm, fits: any(programsOn) },
  { path: 'repay-claim', label: 'Record a repayment', Form: RepayForm, fits: any(owing) },
  { path: 'time-limits', label: 'Time limits and sanctions', Form: StandingForm, resolves: ['CW-55'] },
  { path: 'grant-share', label: "A person's share, for Social Security", Form: ShareForm, fits: hasCash },
];
