import { INCOME_KINDS, VETERANS } from '@shared/features/patient-pay';
import type { ReactElement } from 'react';
import {
  CheckField,
  type Choice,
  ChoiceField,
  choicesOf,
  Fold,
  isFilled,
  ListField,
  MoneyField,
  NumberField,
  OnlyIf,
  Row,
  Section,
  TextField,
  useFormState,
  type Values,
  valueIn,
} from '../../components/form';
import { inBudget } from './budget-values';

/** Outside a closed spenddown month, a lump sum is an event of its own (POL-46). */
const kindChoices = (isClosedMonth: boolean): Choice[] =>
  Object.entries(INCOME_KINDS)
    .filter(([kind]) => kind !== 'lumpSum' || isClosedMonth)
    .map(([value, { label, line }]) => ({ value, label: line ? label : `${label} (not counted)` }));

function hasVeteransIncome(values: Values): boolean {
  const incomes = valueIn(values, 'budget.otherIncome');
  const kinds = Object.entries(INCOME_KINDS).flatMap(([kind, { line }]) =>
    line === 'veterans' ? [kind] : [],
  );
  return Array.isArray(incomes) && incomes.some(({ kind }) => kinds.includes(kind));
}

function IncomeByKind(): ReactElement {
  const { values } = useFormState();
  const kinds = kindChoices(isFilled(values, 'budget.isClosedMonth'));
  return (
    <>
      <ListField name="budget.otherIncome" noun="income" title="Income" blank={{}}>
        {(name) => (
          <>
            <Row>
              <ChoiceField name={`${name}.kind`} label="Kind" choices={kinds} share={2.4} />
              <MoneyField name={`${name}.amount`} label="Gross a month" />
            </Row>
            <OnlyIf is={isFilled(values, 'budget.medicallyNeedy')} field={`${name}.isMnExempt`}>
              <CheckField name={`${name}.isMnExempt`} label="Exempt for the spenddown" />
            </OnlyIf>
          </>
        )}
      </ListField>
      <OnlyIf is={hasVeteransIncome(values)} field="budget.veteran">
        <ChoiceField
          name="budget.veteran"
          label="Whom the veterans pension supports"
          hint="This decides how much of it counts."
          choices={choicesOf(VETERANS)}
        />
      </OnlyIf>
    </>
  );
}

function Earnings(): ReactElement {
  const { values } = useFormState();
  const setting = valueIn(values, 'budget.setting');
  const hasJob = isFilled(values, 'budget.jobs');
  return (
    <>
      <ListField name="budget.jobs" noun="employer" blank={{}}>
        {(name, number) => (
          <>
            <TextField name={`${name}.employer`} label={`Employer ${number}`} share={2} />
            <MoneyField name={`${name}.amount`} label={`Gross pay ${number}`} />
          </>
        )}
      </ListField>
      <OnlyIf is={hasJob && setting === 'NF'} field="budget.therapeuticWork">
        <CheckField name="budget.therapeuticWork" label="The work is part of treatment" />
      </OnlyIf>
      <OnlyIf is={hasJob && setting === 'CBC'} field="budget.hoursPerWeek">
        <NumberField name="budget.hoursPerWeek" label="Hours a week" />
      </OnlyIf>
    </>
  );
}

export function IncomeFields({ startsHere }: { startsHere: boolean }): ReactElement {
  return (
    <>
      <Section title="Monthly income">
        <Row>
          <MoneyField name="budget.ssa" label="Social Security" startsHere={startsHere} />
          <MoneyField name="budget.otherUnearned" label="Other unearned" />
          <MoneyField name="budget.ssi" label="SSI (not counted)" />
        </Row>
      </Section>
      <Fold
        title="More income"
        hint="Pensions, veterans benefits, interest, earnings"
        fields={inBudget('otherIncome', 'jobs')}
      >
        <IncomeByKind />
        <Earnings />
      </Fold>
    </>
  );
}
