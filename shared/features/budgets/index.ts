import { answerQuestion, caseAnswerKind, exemptionKind, setExemption, voidFact } from './answers';
import { caseBudgetKind, frozenKind } from './case-budget';
import { budgetTasks, completeBudget, discardBudget, saveBudget } from './commands';
import { addItem, caseItemKind, changeItem, correctItem } from './items';
import { removeExample, savedExampleKind, saveExample } from './saved-examples';

export * from './answers';
export * from './case-budget';
export * from './circumstances';
export * from './commands';
export * from './entries';
export * from './evaluator';
export * from './handout';
export * from './items';
export * from './saved-examples';
export * from './sheet';
export * from './trial';

export const budgetsFeature = {
  module: 'budgets' as const,
  kinds: [caseItemKind, caseAnswerKind, exemptionKind, caseBudgetKind, frozenKind, savedExampleKind],
  commands: [
    ...[addItem, correctItem, changeItem, answerQuestion, setExemption, voidFact],
    ...[saveBudget, completeBudget, discardBudget, saveExample, removeExample],
  ],
  tasks: budgetTasks,
};
