import { Text } from '@mantine/core';
import { applicationKind, pendingApplications } from '@shared/features/applications';
import { budgetTitle, completeBudgetsOf } from '@shared/features/budgets';
import { getCase, householdOn, personKind } from '@shared/features/cases';
import {
  approveBenefit,
  CASH,
  CONTRACT_STANDINGS,
  findContract,
  hasHadDiversion,
  isAdult,
  PAYING_PROGRAMS,
  payDiversion,
  recordContract,
  shortName,
} from '@shared/features/cash';
import { dayInWords } from '@shared/kernel/calendar';
import { formatMoney } from '@shared/kernel/money';
import { getProgram } from '@shared/kernel/packs';
import type { Records } from '@shared/kernel/records';
import type { ReactElement, ReactNode } from 'react';
import {
  CheckField,
  ChoiceField,
  choicesOf,
  DateField,
  MoneyField,
  OnlyIf,
  Row,
  TextField,
  useFormState,
  type Values,
} from '../../components/form';
import type { MemberProps } from '../../components/screens';
import { useStandards, useToday } from '../../components/session';
import { PersonsChooser } from '../cases';
import { BenefitFields, type CashForm, Frame, hasCash } from './frame';

function contractValues(records: Records, personId: string | undefined): Values {
  const { part1, part2, orientation, standing = 'pending' } = findContract(records, personId ?? '') ?? {};
  return { personId, part1, part2, orientation, standing };
}

function ContractFields({ records }: { records: Records }): ReactElement {
  const [{ values, change }, today, standards] = [useFormState(), useToday(), useStandards()];
  const adults = householdOn(records, today).filter((person) => isAdult(person, today, standards));
  const isWhole = Boolean(values.part1 && values.part2 && values.orientation);
  return (
    <>
      <ChoiceField
        name="personId"
        label="Adult"
        choices={adults.map(({ id, name }) => ({ value: id, label: name }))}
        onChoose={(id) => change(contractValues(records, id ?? undefined))}
      />
      <Row>
        <DateField name="part1" label="Part 1 signed" />
        <DateField name="part2" label="Part 2 signed" />
        <DateField name="orientation" label="Orientation attended" />
      </Row>
      {!isWhole && (
        <ChoiceField name="standing" label="What has no date" choices={choicesOf(CONTRACT_STANDINGS)} />
      )}
      <OnlyIf is={!isWhole && values.standing === 'excused'} field="cause">
        <TextField name="cause" label="The good cause" />
        {getCase(records).hasDomesticViolence && (
          <Text size="sm" c="dimmed">
            Leave this empty if the cause is domestic violence. The case's flag is record enough.
          </Text>
        )}
      </OnlyIf>
    </>
  );
}

function ContractForm(props: MemberProps): ReactElement {
  const { records, recordId } = props;
  const personId = records.find(personKind, recordId ?? '')?.id ?? getCase(records).payeeId;
  return (
    <Frame
      {...props}
      title="Contract and orientation"
      lead="Each adult signs both parts of the personal responsibility contract, and attends orientation."
      command={recordContract}
      initial={contractValues(records, personId)}
    >
      <ContractFields records={records} />
    </Frame>
  );
}

function BudgetField({ records, program }: { records: Records; program: string }): ReactNode {
  const budgets = completeBudgetsOf(records).filter(({ group }) =>
    getProgram(program).groups.some(({ id }) => id === group),
  );
  const choices = budgets.map((budget) => ({ value: budget.id, label: budgetTitle(budget, records) }));
  return (
    choices.length > 0 && (
      <ChoiceField name="budgetId" label="Budget that it rests on" none="None" choices={choices} />
    )
  );
}

function ApproveForm(props: MemberProps): ReactElement {
  const { records, recordId: applicationId = '' } = props;
  const { program, applied, personIds } = records.get(applicationKind, applicationId);
  return (
    <Frame
      {...props}
      title={`Approve ${shortName(program)}`}
      lead={`The first month counts from the day on which every condition was met${program === CASH ? ', the contract and orientation included' : ''}.`}
      submitLabel="Approve"
      command={approveBenefit}
      initial={{ applicationId, personIds, met: applied }}
      working={({ begin, prorated, left, days }) => (
        <Text size="sm">
          Every condition was met on {dayInWords(begin)}. That leaves {left} of {days} days, which come to{' '}
          {formatMoney(prorated)}. Special needs are added whole.
        </Text>
      )}
    >
      <PersonsChooser
        records={records}
        among={householdOn(records, useToday())}
        name="personIds"
        label="Who is in the benefit"
      />
      <BenefitFields />
      <DateField name="met" label={program === CASH ? 'Other conditions met on' : 'Conditions met on'} />
      <BudgetField records={records} program={program} />
    </Frame>
  );
}

const DiversionForm = (props: MemberProps): ReactElement => (
  <Frame
    {...props}
    title="Pay a diversion instead"
    lead="One payment settles the application. It is never topped up, so include every need now."
    submitLabel="Approve"
    command={payDiversion}
    initial={{ applicationId: props.recordId }}
  >
    <Row>
      <MoneyField name="need" label="The need" />
      <MoneyField name="maximum" label="Maximum benefit for the family's size" />
    </Row>
    <DateField name="incomeFrom" label="Job or other verified income begins" />
    <CheckField name="isEligible" label="The household is eligible for WV WORKS" />
    <CheckField name="acceptsLess" label="The client can meet whatever is above the most that is paid" />
    <BudgetField records={props.records} program={CASH} />
  </Frame>
);

const isPendingFor = (programs: readonly string[], records: Records, recordId: string | undefined): boolean =>
  pendingApplications(records).some(({ id, program }) => id === recordId && programs.includes(program));

export const APPROVAL_FORMS: CashForm[] = [
  {
    path: 'cash-contract',
    label: 'Contract and orientation',
    Form: ContractForm,
    fits: (records) =>
      hasCash(records) || pendingApplications(records).some(({ program }) => program === CASH),
    resolves: ['CW-54'],
  },
  {
    path: 'approve-benefit',
    label: 'Approve the benefit',
    Form: ApproveForm,
    fits: (records, recordId) => isPendingFor(PAYING_PROGRAMS, records, recordId),
    isForApplication: true,
  },
  {
    path: 'pay-diversion',
    label: 'Pay a diversion instead',
    Form: DiversionForm,
    fits: (records, recordId) => isPendingFor([CASH], records, recordId) && !hasHadDiversion(records),
    isForApplication: true,
  },
];
