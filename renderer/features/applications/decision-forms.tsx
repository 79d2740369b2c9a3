import { Group } from '@mantine/core';
import {
  applicationRules,
  approveApplication,
  type DatedApplication,
  denyApplication,
  groupsOpenTo,
  isPresumptive,
  monthsAskedFor,
  monthsInReach,
  SPENDDOWN_RULE,
} from '@shared/features/applications';
import { type CompleteBudget, completeBudgetsOf, isRedone } from '@shared/features/budgets';
import { personName } from '@shared/features/cases';
import { formatMonth, type Month, monthOf } from '@shared/kernel/calendar';
import { getGroup, getProgram } from '@shared/kernel/packs';
import { attempt } from '@shared/kernel/refusal';
import type { ReactElement } from 'react';
import {
  ChoiceField,
  choicesOf,
  Fold,
  LongTextField,
  MonthField,
  OnlyIf,
  Row,
  Section,
  TextField,
  textOf,
  useFormState,
  type Values,
  valueIn,
} from '../../components/form';
import { FormButton } from '../../components/links';
import { useStandards, useToday } from '../../components/session';
import { BudgetField } from '../budgets';
import { OtherWays } from './actions';
import { type ApplicationProps, Frame } from './frame';
import classes from './grid.module.css';
import { blankPeople, GroupFields, REASON_CHOICES } from './group-fields';
import { NoticeFields } from './notice-fields';

type Props = ApplicationProps<DatedApplication>;

const MONTH_CHOICES = choicesOf({
  covered: 'Eligible, with unpaid bills',
  'no-bills': 'Eligible, no unpaid bills',
  unmet: 'Conditions not met',
});

/** A choice of its own, so that nobody is denied for having been passed over. */
const NOT_ELIGIBLE = 'not-eligible';

const toApproval = (values: Values): Values => ({
  ...values,
  people: (values.people as Values[]).map(({ group, ...person }) => ({
    ...person,
    group: group === NOT_ELIGIBLE ? null : textOf(group),
  })),
});

const isOfProgram = ({ program }: DatedApplication, { group }: CompleteBudget): boolean =>
  getProgram(program).groups.some(({ id }) => id === group);

/** The newest that was worked out for this application, and agrees with the decision. */
const findBudget = (
  { application, records }: Props,
  outcome: CompleteBudget['outcome'],
): CompleteBudget | undefined =>
  completeBudgetsOf(records).findLast(
    (each) =>
      isOfProgram(application, each) &&
      each.outcome === outcome &&
      each.frozen.day >= application.applied &&
      !isRedone(each, records),
  );

const Budget = ({ application, records }: Props): ReactElement => (
  <BudgetField
    name="budgetId"
    label="Budget kept with the decision"
    hint={undefined}
    none="None"
    records={records}
    only={(budget) => isOfProgram(application, budget)}
  />
);

const Detail = (): ReactElement => (
  <LongTextField
    name="detail"
    label="Your own words on the notice (optional)"
    hint="Such as the figures. They are not translated."
  />
);

/** The form keeps what was typed, so the worker can go and do what a refusal asks, and come back. */
function WaysOn({ application, ...props }: Props): ReactElement | null {
  const { refusals, values } = useFormState();
  const has = (rule: string): boolean => refusals.some((each) => each.rule === rule);
  const about = { memberId: props.memberId, recordId: application.id };
  const isNeedy = application.personIds.some((_, place) => {
    const group = textOf(valueIn(values, `people.${place}.group`));
    return group && group !== NOT_ELIGIBLE && getGroup(group).isMedicallyNeedy;
  });
  if (!has('CW-9') && !has('CW-8') && !has(SPENDDOWN_RULE) && !isNeedy) return null;
  return (
    <Group gap="xs">
      {has('CW-9') && <FormButton {...about} form="checklist" />}
      {has('CW-8') && <FormButton {...about} form="interview" />}
      {isNeedy && <OtherWays {...props} application={application} />}
    </Group>
  );
}

function PeopleFields({ application, records }: Props): ReactElement[] {
  const [{ personIds }, groups] = [application, groupsOpenTo(application)];
  const pluses = groups.flatMap(({ id, label, isPlus }) => (isPlus ? { value: id, label } : []));
  const { values } = useFormState();
  const isAlone = personIds.length === 1;
  const choices = [
    ...groups.map(({ id, label }) => ({ value: id, label })),
    ...(isAlone ? [] : [{ value: NOT_ELIGIBLE, label: 'Not eligible' }]),
  ];
  return personIds.map((personId, place) => {
    const name = `people.${place}`;
    const choice = textOf(valueIn(values, `${name}.group`));
    const chosen = choice === NOT_ELIGIBLE ? null : choice;
    return (
      <Section key={personId} title={personName(records, personId)}>
        <Row>
          <ChoiceField name={`${name}.group`} label="Coverage group" choices={choices} share={2} />
          {!isAlone && chosen && <MonthField name={`${name}.notBefore`} label="Not before (optional)" />}
        </Row>
        <OnlyIf
          is={pluses.length > 0 && Boolean(chosen && getGroup(chosen).scope === 'full')}
          field={`${name}.plus`}
        >
          <ChoiceField name={`${name}.plus`} label="Help with Medicare too" none="None" choices={pluses} />
        </OnlyIf>
        {choice && <GroupFields name={name} application={application} chosen={chosen} />}
      </Section>
    );
  });
}

function EarlierMonths({ months, asked }: { months: Month[]; asked: Month[] }): ReactElement {
  return (
    <Fold
      title="Months before the application"
      hint={asked.length > 0 ? 'Each is judged alone' : 'None was asked for'}
      isExpected={asked.length > 0}
      fields={months.map((_, place) => `months.${place}.result`)}
    >
      <div className={classes.grid}>
        {months.map((month, place) => (
          <ChoiceField
            key={month}
            name={`months.${place}.result`}
            label={formatMonth(month)}
            none={asked.includes(month) ? undefined : 'Not asked for'}
            choices={MONTH_CHOICES}
          />
        ))}
      </div>
    </Fold>
  );
}

export function ApproveForm(props: Props): ReactElement {
  const { application, ...member } = props;
  const standards = useStandards();
  const reach = attempt(() => ({ months: monthsInReach(application, standards) }));
  const months = reach.ok ? reach.months : [];
  const [budget, groups] = [findBudget(props, 'eligible'), groupsOpenTo(application)];
  const groupOf = (personId: unknown): string | null =>
    groups.length === 1
      ? (groups[0]?.id ?? null)
      : budget && budget.entries.clientId === personId
        ? budget.group
        : null;
  return (
    <Frame
      {...member}
      title="Approve the application"
      lead={
        isPresumptive(application)
          ? "It needs no proof, and starts on the day of the provider's finding."
          : undefined
      }
      submitLabel="Approve"
      command={approveApplication}
      toInput={toApproval}
      wayOn={<WaysOn {...props} />}
      initial={{
        applicationId: application.id,
        people: blankPeople(application).map((each) => ({
          ...each,
          group: groupOf(each.personId),
        })),
        firstMonth: monthOf(application.applied),
        months: months.map((month) => ({ month, result: null })),
        budgetId: budget?.id ?? null,
      }}
    >
      <PeopleFields {...props} />
      {!isPresumptive(application) && (
        <>
          <Row>
            <MonthField name="firstMonth" label="All conditions met from" />
            <Budget {...props} />
          </Row>
          {months.length > 0 && <EarlierMonths months={months} asked={monthsAskedFor(application)} />}
          <Fold title="Eligible only for a time" fields={['lastMonth', 'endReason']}>
            <Row>
              <MonthField name="lastMonth" label="Last month of eligibility" />
              <ChoiceField name="endReason" label="Why not after it" none="—" choices={REASON_CHOICES} />
            </Row>
          </Fold>
        </>
      )}
      <NoticeFields application={application} records={member.records} />
      <Fold title="Add to the notice" fields={['detail']}>
        <Detail />
      </Fold>
    </Frame>
  );
}

export function DenyForm(props: Props): ReactElement {
  const { application, ...member } = props;
  const { id, program, personIds } = application;
  return (
    <Frame
      {...member}
      title="Deny the application"
      submitLabel="Deny"
      command={denyApplication}
      initial={{
        applicationId: id,
        people: blankPeople(application),
        budgetId: findBudget(props, 'ineligible')?.id ?? null,
        basis: applicationRules(program, useToday()).basis,
      }}
    >
      {personIds.map((personId, place) => (
        <Section key={personId} title={personName(member.records, personId)}>
          <GroupFields name={`people.${place}`} application={application} chosen={null} />
        </Section>
      ))}
      <Detail />
      <Row>
        <TextField name="basis" label="Rule relied on" />
        <Budget {...props} />
      </Row>
    </Frame>
  );
}
