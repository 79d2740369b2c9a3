import {
  activeSegments,
  allowRetroactively,
  changePatientPay,
  type Reason,
} from '@shared/features/patient-pay';
import { firstDayOf, latest, monthOf } from '@shared/kernel/calendar';
import type { ReactElement } from 'react';
import { DateField, Fold, Row } from '../../components/form';
import type { MemberProps } from '../../components/screens';
import { useToday } from '../../components/session';
import { BudgetFields, ExplanationField } from './budget-fields';
import { budgetValues, latestBudget } from './budget-values';
import { PayForm } from './pay-form';

type Props = MemberProps & { title: string; lead?: string; reason: Reason; focus?: 'income' | 'allowances' };

function ChangeForm({ reason, focus, ...props }: Props): ReactElement {
  const today = useToday();
  return (
    <PayForm
      {...props}
      command={changePatientPay}
      initial={{ reason, changed: today, reported: today, budget: latestBudget(props.records, today) }}
    >
      <Row>
        <DateField name="changed" label="Changed on" />
        <DateField name="reported" label="Reported on" />
      </Row>
      <BudgetFields records={props.records} focus={focus} takesBills />
      <Fold title="A note for the member" fields={['comment']}>
        <ExplanationField />
      </Fold>
    </PayForm>
  );
}

export const IncomeForm = (props: MemberProps): ReactElement => (
  <ChangeForm {...props} title="Income changed" reason="IN" focus="income" />
);

export const ExpensesForm = (props: MemberProps): ReactElement => (
  <ChangeForm {...props} title="Expenses changed" reason="AL" focus="allowances" />
);

export const SettingForm = (props: MemberProps): ReactElement => (
  <ChangeForm
    {...props}
    title="Living arrangement changed"
    lead="Give the day on which the new arrangement began."
    reason="LA"
  />
);

export const RenewalForm = (props: MemberProps): ReactElement => (
  <ChangeForm
    {...props}
    title="Renewal"
    lead="Confirm the budget as it stands, or correct it."
    reason="RE"
    focus="income"
  />
);

export function RetroactiveForm(props: MemberProps): ReactElement {
  const today = useToday();
  const last = activeSegments(props.records).at(-1);
  const begin = latest(firstDayOf(monthOf(last?.end ?? today)), last?.begin ?? '');
  return (
    <PayForm
      {...props}
      title="Retroactive allowance"
      lead="For medical costs of a member who has died, a spouse's allowance once care has ended, or home maintenance for a member who went home within six months."
      command={allowRetroactively}
      // It corrects months that have been, so even what held for one month alone must stay.
      initial={{ begin, budget: last ? budgetValues(last.terms.budget) : latestBudget(props.records, today) }}
    >
      <Row>
        <DateField name="begin" label="From" />
      </Row>
      <BudgetFields records={props.records} />
    </PayForm>
  );
}
