import {
  answersOf,
  budgetsInProgress,
  completeBudgetsOf,
  exemptionsOf,
  itemsOf,
} from '@shared/features/budgets';
import { findCase } from '@shared/features/cases';
import type { Records } from '@shared/kernel/records';
import { among, type MemberForm, type Screens } from '../../components/screens';
import {
  BUDGETS_TAB,
  CompleteBudgetForm,
  ContinueBudgetForm,
  DiscardBudgetForm,
  NewBudgetForm,
  RedoBudgetForm,
} from './budget-forms';
import { BudgetsTab } from './budgets-tab';
import { CaseTrial } from './case-trial';
import {
  AddExpenseForm,
  AddIncomeForm,
  AnswerForm,
  ChangeItemForm,
  CorrectItemForm,
  ExemptionForm,
  FACTS_TAB,
  VoidFactForm,
} from './fact-forms';
import { FactsTab } from './facts-tab';
import { TestRuns } from './test-runs';

export { BudgetField } from './budget-field';

const hasCase = (records: Records): boolean => findCase(records) !== undefined;
const isInProgress = among(budgetsInProgress);

const FORMS: Omit<MemberForm, 'permission'>[] = [
  { path: 'add-income', label: 'Add income', Form: AddIncomeForm, fits: hasCase },
  { path: 'add-expense', label: 'Add an expense', Form: AddExpenseForm, fits: hasCase },
  { path: 'change-amount', label: 'New amount', Form: ChangeItemForm, fits: among(itemsOf) },
  { path: 'correct-amount', label: 'Correct or end', Form: CorrectItemForm, fits: among(itemsOf) },
  { path: 'answer-again', label: 'Answer again', Form: AnswerForm, fits: among(answersOf) },
  { path: 'exemption-months', label: 'Enter exemption months', Form: ExemptionForm, fits: hasCase },
  { path: 'void-fact', label: 'Void', Form: VoidFactForm, fits: among(itemsOf, answersOf, exemptionsOf) },
  { path: 'new-budget', label: 'Work out a budget', Form: NewBudgetForm, fits: hasCase },
  { path: 'change-budget', label: 'Change', Form: ContinueBudgetForm, fits: isInProgress },
  { path: 'complete-budget', label: 'Complete', Form: CompleteBudgetForm, fits: isInProgress },
  { path: 'discard-budget', label: 'Discard', Form: DiscardBudgetForm, fits: isInProgress },
  { path: 'redo-budget', label: 'Redo', Form: RedoBudgetForm, fits: among(completeBudgetsOf) },
  { path: 'try-version', label: 'Try a version that is in test', Form: CaseTrial, fits: hasCase },
];

export const budgetsScreens: Partial<Screens> = {
  caseTabs: [
    { module: 'budgets', path: FACTS_TAB, label: 'Income', View: FactsTab },
    { module: 'budgets', path: BUDGETS_TAB, label: 'Budgets', View: BudgetsTab },
  ],
  versionPanels: [TestRuns],
  memberForms: FORMS.map((form) => ({ ...form, module: 'budgets', permission: 'budgets.write' })),
};
