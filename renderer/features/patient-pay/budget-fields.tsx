import { SETTINGS } from '@shared/features/level-of-care';
import type { Budget } from '@shared/features/patient-pay';
import type { ReactElement } from 'react';
import {
  CheckField,
  ChoiceField,
  choicesOf,
  Fold,
  ListField,
  MoneyField,
  NumberField,
  OnlyIf,
  Row,
  Section,
  TextField,
  useFormState,
  valueIn,
} from '../../components/form';

const of = (...names: (keyof Budget)[]): string[] => names.map((name) => `budget.${name}`);

function Earnings(): ReactElement {
  const { values } = useFormState();
  const jobs = valueIn(values, 'budget.jobs');
  const setting = valueIn(values, 'budget.setting');
  const hasJob = Array.isArray(jobs) && jobs.length > 0;
  return (
    <Fold title="Earnings" fields={of('jobs', 'hoursPerWeek')}>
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
    </Fold>
  );
}

function MedicallyNeedy(): ReactElement {
  const isNeedy = valueIn(useFormState().values, 'budget.medicallyNeedy') === true;
  return (
    <Fold
      title="Medically needy and Medicaid rate"
      fields={of('medicallyNeedy', 'medicaidRate', 'spenddownLiability', 'mnExemptIncome')}
    >
      <CheckField name="budget.medicallyNeedy" label="Medically needy, with the spenddown met" />
      <Row>
        <MoneyField
          name="budget.medicaidRate"
          label="Medicaid rate for the month"
          hint="In a facility, the daily rate × 31."
        />
        <OnlyIf is={isNeedy} field="budget.spenddownLiability">
          <MoneyField name="budget.spenddownLiability" label="Spenddown liability" placeholder="Worked out" />
        </OnlyIf>
        <MoneyField
          name="budget.mnExemptIncome"
          label="Further exempt income"
          hint="Counts here, but not for the spenddown."
        />
      </Row>
    </Fold>
  );
}

/** The facts of a budget, as monthly amounts. `focus` is the field that the worker came to change. */
export function BudgetFields({ focus }: { focus?: 'income' | 'allowances' }): ReactElement {
  return (
    <>
      <Section title="Monthly income">
        <Row>
          <MoneyField name="budget.ssa" label="Social Security" startsHere={focus === 'income'} />
          <MoneyField name="budget.otherUnearned" label="Other unearned" />
          <MoneyField name="budget.ssi" label="SSI (not counted)" />
        </Row>
      </Section>
      <Section title="Monthly allowances">
        <Row>
          <ChoiceField name="budget.setting" label="Setting" choices={choicesOf(SETTINGS)} share={1.3} />
          <MoneyField
            name="budget.nonCoveredMedical"
            label="Medical costs not covered"
            share={1.3}
            startsHere={focus === 'allowances'}
          />
        </Row>
      </Section>
      <Fold
        title="Spouse, family and home"
        fields={of('spousalAllowance', 'familyAllowance', 'homeMaintenance')}
      >
        <Row>
          <MoneyField name="budget.spousalAllowance" label="Spouse's allowance" />
          <MoneyField name="budget.familyAllowance" label="Child or family" />
          <MoneyField name="budget.homeMaintenance" label="Home maintenance" />
        </Row>
      </Fold>
      <Earnings />
      <Fold
        title="Guardian and personal allowance"
        fields={of('guardianFee', 'guardianPercent', 'personalAllowance')}
      >
        <Row>
          <MoneyField name="budget.guardianFee" label="Guardian's fee" />
          <NumberField name="budget.guardianPercent" label="Or as % of income" inHundredths />
          <MoneyField
            name="budget.personalAllowance"
            label="Whole personal allowance"
            placeholder="Worked out"
            share={1.3}
          />
        </Row>
      </Fold>
      <MedicallyNeedy />
    </>
  );
}

/** The ways on that the worker took from a refusal, where they can be seen and taken back. */
export function ChoicesMade(): ReactElement {
  const { values } = useFormState();
  const labels = {
    provisional: 'Go ahead provisionally where a standard is missing',
    endHomeMaintenance: 'Stop home maintenance after six months',
    shareFirstMonth: "Keep the first month's total as it is",
  };
  return (
    <>
      {Object.entries(labels).map(
        ([name, label]) => name in values && <CheckField key={name} name={name} label={label} />,
      )}
    </>
  );
}

export function ExplanationField({ label = 'Explanation' }: { label?: string }): ReactElement {
  return <TextField name="comment" label={label} hint="This is printed on the notice." />;
}
