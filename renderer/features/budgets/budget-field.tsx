import { budgetTitle, type CompleteBudget, completeBudgetsOf, isRedone } from '@shared/features/budgets';
import { uses } from '@shared/kernel/packs';
import type { Records } from '@shared/kernel/records';
import type { ReactElement } from 'react';
import { ChoiceField, type FieldProps, useFormState, valueIn } from '../../components/form';
import { useOffice } from '../../components/session';

type Props = FieldProps & {
  records: Records;
  /** Names the choice of no budget, where that is allowed. */
  none?: string;
  only?(budget: CompleteBudget): boolean;
  onChoose?(budget: CompleteBudget | undefined): void;
};

/** Chooses one of the case's complete budgets, the newest first. An office without budgets sees nothing. */
export function BudgetField({ records, only, onChoose, ...props }: Props): ReactElement | null {
  const [office, chosen] = [useOffice(), valueIn(useFormState().values, props.name)];
  const budgets = completeBudgetsOf(records)
    .filter((budget) => budget.id === chosen || (!isRedone(budget, records) && (only?.(budget) ?? true)))
    .reverse();
  if (budgets.length === 0 && !uses(office, 'budgets')) return null;
  return (
    <ChoiceField
      hint={budgets.length === 0 ? 'No complete budget fits. Work one out under Case, Budgets.' : undefined}
      {...props}
      choices={budgets.map((budget) => ({ value: budget.id, label: budgetTitle(budget, records) }))}
      onChoose={(id) => onChoose?.(budgets.find((budget) => budget.id === id))}
    />
  );
}
