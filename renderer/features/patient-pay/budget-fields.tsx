import { SETTINGS } from '@shared/features/level-of-care';
import { householdOf } from '@shared/features/patient-pay';
import type { Records } from '@shared/kernel/records';
import type { ReactElement } from 'react';
import {
  CheckField,
  ChoiceField,
  choicesOf,
  Fold,
  MoneyField,
  NumberField,
  Row,
  Section,
  TextField,
  useFormState,
} from '../../components/form';
import { NewBillFields } from './bill-fields';
import { inBudget, inSetting } from './budget-values';
import { HouseholdFields } from './household-fields';
import { IncomeFields } from './income-fields';
import { PremiumFields } from './premium-fields';
import { RateFields } from './rate-fields';

function GuardianAndTyped(): ReactElement {
  const typed = inBudget('personalAllowance', 'spousalAllowance', 'familyAllowance', 'homeMaintenance');
  return (
    <Fold
      title="Guardian and typed allowances"
      fields={[...inBudget('guardianFee', 'guardianPercent'), ...typed]}
    >
      <Row>
        <MoneyField name="budget.guardianFee" label="Guardian's fee" />
        <NumberField name="budget.guardianPercent" label="Or as % of income" inHundredths />
      </Row>
      <Fold title="Type an allowance" hint="Only where its facts cannot be entered" fields={typed}>
        <Row>
          <MoneyField
            name="budget.personalAllowance"
            label="Whole personal allowance"
            placeholder="Worked out"
          />
          <MoneyField name="budget.spousalAllowance" label="Spouse's allowance" />
        </Row>
        <Row>
          <MoneyField name="budget.familyAllowance" label="Child or family" />
          <MoneyField name="budget.homeMaintenance" label="Home maintenance" />
        </Row>
      </Fold>
    </Fold>
  );
}

type Props = {
  records: Records;
  /** What the worker came to change. */
  focus?: 'income' | 'allowances';
  /** For a form whose command has `newBills`. */
  takesBills?: boolean;
};

/** The facts of a budget, as monthly amounts. All that the simple case does without is folded away. */
export function BudgetFields({ records, focus, takesBills }: Props): ReactElement {
  const { values, change } = useFormState();
  return (
    <>
      <IncomeFields startsHere={focus === 'income'} />
      <Section title="Monthly allowances">
        <Row>
          <ChoiceField
            name="budget.setting"
            label="Setting"
            choices={choicesOf(SETTINGS)}
            share={1.3}
            onChoose={(setting) => change({ budget: inSetting(values.budget, setting) })}
          />
          <MoneyField
            name="budget.nonCoveredMedical"
            label="Medical costs not covered"
            hint={`Every month, apart from premiums${takesBills ? ' and bills' : ''}.`}
            share={1.3}
            startsHere={focus === 'allowances'}
          />
        </Row>
      </Section>
      <HouseholdFields household={householdOf(records)} />
      <Fold
        title={takesBills ? 'Premiums and medical bills' : 'Premiums'}
        fields={[...inBudget('premiums'), 'newBills']}
        isExpected={focus === 'allowances'}
      >
        <PremiumFields />
        {takesBills && <NewBillFields records={records} />}
      </Fold>
      <GuardianAndTyped />
      <RateFields />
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
