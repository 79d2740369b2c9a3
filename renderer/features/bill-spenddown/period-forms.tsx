import { Text } from '@mantine/core';
import { type Application, applicationTitle } from '@shared/features/applications';
import {
  applicationsForSpenddown,
  billSpenddownKind,
  changeSpenddownAmount,
  renewPeriod,
  startSpenddown,
} from '@shared/features/bill-spenddown';
import {
  budgetTitle,
  type CompleteBudget,
  completeBudgetsOf,
  findBudgetValue,
  isRedone,
} from '@shared/features/budgets';
import { monthOf } from '@shared/kernel/calendar';
import { type Cents, formatMoney } from '@shared/kernel/money';
import { type CoverageGroup, getGroup, getProgram } from '@shared/kernel/packs';
import type { Records } from '@shared/kernel/records';
import type { ReactElement } from 'react';
import {
  type Choice,
  ChoiceField,
  MoneyField,
  MonthField,
  NumberField,
  OnlyIf,
  Row,
  useFormState,
  type Values,
} from '../../components/form';
import type { MemberProps } from '../../components/screens';
import { useStandards, useToday } from '../../components/session';
import { PersonsChooser } from '../cases';
import { Frame } from './frame';

const excessOf = (budget: CompleteBudget): Cents => findBudgetValue(budget, 'excess') ?? 0;

const needyBudgets = (records: Records): CompleteBudget[] =>
  completeBudgetsOf(records).filter(
    (each) => getGroup(each.group).isMedicallyNeedy && !isRedone(each, records),
  );

export const budgetsWithExcess = (records: Records): CompleteBudget[] =>
  needyBudgets(records).filter((each) => excessOf(each) > 0);

export const applicationChoices = (applications: readonly Application[]): Choice[] =>
  applications.map((each) => ({ value: each.id, label: applicationTitle(each) }));

const needyGroups = (application: Application | undefined): CoverageGroup[] =>
  application
    ? getProgram(application.program).groups.filter(({ isMedicallyNeedy }) => isMedicallyNeedy)
    : [];

const termsOf = ({ id, group, month, entries }: CompleteBudget): Values => ({
  budgetId: id,
  group,
  firstMonth: month,
  months: entries.months,
});

/** BT-31. With `isNew`, choosing a budget also takes its group and period. */
function AmountFields({ records, isNew }: { records: Records; isNew?: boolean }): ReactElement {
  const [{ values, change }, budgets] = [useFormState(), budgetsWithExcess(records)];
  const choices = budgets.map((each) => ({
    value: each.id,
    label: `${formatMoney(excessOf(each))}, from ${budgetTitle(each, records).replace(/, \w+$/, '')}`,
  }));
  return (
    <>
      {budgets.length > 0 && (
        <ChoiceField
          name="budgetId"
          label="Amount from a budget"
          none="None: type the amount"
          choices={choices}
          onChoose={(id) => {
            const budget = budgets.find((each) => each.id === id);
            if (budget && isNew) change(termsOf(budget));
          }}
        />
      )}
      <OnlyIf is={!values.budgetId} field="amount">
        <MoneyField name="amount" label="Amount for the whole period" />
      </OnlyIf>
    </>
  );
}

function StartFields({ records }: { records: Records }): ReactElement {
  const [{ values }, applications] = [useFormState(), applicationsForSpenddown(records)];
  const groups = needyGroups(applications.find(({ id }) => id === values.applicationId));
  return (
    <>
      <ChoiceField name="applicationId" label="Application" choices={applicationChoices(applications)} />
      <ChoiceField
        name="group"
        label="Coverage group"
        choices={groups.map(({ id, label }) => ({ value: id, label }))}
      />
      <PersonsChooser name="personIds" label="Covered once it is met" records={records} />
      <Row>
        <MonthField name="firstMonth" label="First month" />
        <NumberField name="months" label="Months" />
      </Row>
      <AmountFields records={records} isNew />
    </>
  );
}

export function StartForm(props: MemberProps): ReactElement {
  const [{ records }, standards, today] = [props, useStandards(), useToday()];
  const application = applicationsForSpenddown(records).findLast(({ id }) => id === (props.recordId ?? id));
  const groups = needyGroups(application);
  const budget = budgetsWithExcess(records).findLast(
    ({ id, group }) =>
      groups.some((each) => each.id === group) &&
      !records.all(billSpenddownKind).some(({ budgetId }) => budgetId === id),
  );
  const initial = {
    applicationId: application?.id,
    personIds: application?.personIds ?? [],
    group: groups.length === 1 ? groups[0]?.id : undefined,
    firstMonth: monthOf(application?.applied ?? today),
    months: standards.find('spenddown_months', today)?.value,
    ...(budget && termsOf(budget)),
  };
  return (
    <Frame
      {...props}
      recordId={undefined}
      title="Start a spenddown of medical bills"
      lead="For a medically needy household whose income is over the limit. Months before the application are a period of their own."
      command={startSpenddown}
      initial={initial}
    >
      <StartFields records={records} />
    </Frame>
  );
}

export function AmountForm(props: MemberProps): ReactElement {
  const { amount } = props.records.get(billSpenddownKind, props.recordId ?? '');
  return (
    <Frame {...props} title="Change the amount" command={changeSpenddownAmount} initial={{}}>
      <Text>It is now {formatMoney(amount)}.</Text>
      <AmountFields records={props.records} />
    </Frame>
  );
}

export function RenewForm(props: MemberProps): ReactElement {
  const { records } = props;
  const choices = needyBudgets(records).map((each) => ({
    value: each.id,
    label: budgetTitle(each, records),
  }));
  return (
    <Frame
      {...props}
      title="Renew the period"
      lead="For a household that you have redetermined, and that still has nothing to spend down."
      submitLabel="Renew"
      command={renewPeriod}
      initial={{}}
    >
      <ChoiceField name="budgetId" label="Budget" none="None" choices={choices} />
    </Frame>
  );
}
