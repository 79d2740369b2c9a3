import { LEVELS, LevelCode, longTermCareOf } from '@shared/features/level-of-care';
import { changeProvider, isSplitBetweenProviders } from '@shared/features/patient-pay';
import { isDay, monthOf } from '@shared/kernel/calendar';
import type { ReactElement } from 'react';
import {
  DateField,
  MoneyField,
  OnlyIf,
  OptionalPart,
  Row,
  textOf,
  useFormState,
} from '../../components/form';
import type { MemberProps } from '../../components/screens';
import { useStandards } from '../../components/session';
import { LevelFields } from '../level-of-care';
import { ProviderField } from '../providers';
import { BudgetFields } from './budget-fields';
import { inSetting, latestBudget } from './budget-values';
import { PayForm } from './pay-form';

function MoveFields({ records }: Pick<MemberProps, 'records'>): ReactElement {
  const { values, today, change } = useFormState();
  const budget = latestBudget(records, today);
  const standards = useStandards();
  const admitted = textOf(values.admitted);
  const hasRule = isDay(admitted) && standards.find('provider_month_split', admitted) !== undefined;
  const setting = LEVELS[LevelCode.catch('1').parse(values.code)].setting;
  return (
    <>
      <ProviderField name="providerId" label="New provider" />
      <LevelFields
        onlyLongTerm
        // Another setting has another personal allowance, so the budget comes along.
        onChoose={(level) => {
          if (values.budget || level?.setting !== budget.setting)
            change({ budget: inSetting(values.budget ?? budget, level?.setting) });
        }}
      />
      <Row>
        <DateField name="admitted" label="Admitted on" />
        <OnlyIf is={hasRule && isSplitBetweenProviders(monthOf(admitted), standards)} field="formerCharges">
          <MoneyField name="formerCharges" label="Former provider's charges that month" share={1.6} />
        </OnlyIf>
      </Row>
      <OptionalPart
        name="budget"
        label="The budget changes too, from the next month"
        blank={inSetting(budget, setting)}
      >
        <BudgetFields records={records} />
      </OptionalPart>
    </>
  );
}

export function MoveForm(props: MemberProps): ReactElement {
  const { code } = longTermCareOf(props.records).at(-1) ?? {};
  return (
    <PayForm
      {...props}
      title="Moved to another provider"
      lead="The level of care and the patient pay move together."
      command={changeProvider}
      initial={{ code, budget: null }}
    >
      <MoveFields records={props.records} />
    </PayForm>
  );
}
