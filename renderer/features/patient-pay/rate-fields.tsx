import type { Setting } from '@shared/features/level-of-care';
import type { Rate } from '@shared/features/patient-pay';
import type { ReactElement } from 'react';
import {
  CheckField,
  Fold,
  isFilled,
  MoneyField,
  NumberField,
  OnlyIf,
  Row,
  useFormState,
  valueIn,
} from '../../components/form';
import { inBudget } from './budget-values';

/** POL-31: each setting has its own way to the month's rate. */
function MedicaidRate(): ReactElement {
  const { values } = useFormState();
  const setting = valueIn(values, 'budget.setting');
  const isAsked = (name: keyof Rate, where: Setting): boolean =>
    setting === where || isFilled(values, `budget.${name}`);
  return (
    <Row>
      {isAsked('dailyRate', 'NF') && <MoneyField name="budget.dailyRate" label="Medicaid rate a day" />}
      {isAsked('hourlyRate', 'CBC') && (
        <>
          <MoneyField name="budget.hourlyRate" label="Medicaid rate an hour" />
          <NumberField name="budget.hoursOfCare" label="Hours in the month" share={0.9} />
        </>
      )}
      <MoneyField
        name="budget.medicaidRate"
        label="Medicaid rate for the month"
        placeholder={setting === 'PACE' ? undefined : 'Worked out'}
        share={1.3}
      />
      {isAsked('partDInRate', 'PACE') && (
        <MoneyField name="budget.partDInRate" label="Part D premium in that rate" />
      )}
    </Row>
  );
}

export function RateFields(): ReactElement {
  const { values } = useFormState();
  const isNeedy = isFilled(values, 'budget.medicallyNeedy');
  return (
    <Fold
      title="Medically needy and Medicaid rate"
      fields={inBudget(
        'medicallyNeedy',
        'medicaidRate',
        'dailyRate',
        'hourlyRate',
        'spenddownLiability',
        'mnExemptIncome',
      )}
    >
      <MedicaidRate />
      {!isFilled(values, 'budget.isClosedMonth') && (
        <CheckField name="budget.medicallyNeedy" label="Medically needy, with the spenddown met" />
      )}
      <Row>
        <OnlyIf is={isNeedy} field="budget.spenddownLiability">
          <MoneyField name="budget.spenddownLiability" label="Spenddown liability" placeholder="Worked out" />
        </OnlyIf>
        <OnlyIf is={isNeedy} field="budget.otherMnExclusions">
          <MoneyField
            name="budget.otherMnExclusions"
            label="Other exclusions"
            hint="Work expenses, student, family group."
          />
        </OnlyIf>
        {/* It is income whether or not the member is medically needy, so unticking that must not remove it. */}
        {(isNeedy || isFilled(values, 'budget.mnExemptIncome')) && (
          <MoneyField
            name="budget.mnExemptIncome"
            label="Further exempt income"
            hint="Counts here, but not for the spenddown."
          />
        )}
      </Row>
    </Fold>
  );
}
