import { expenseDenial } from './denial/notice';
import { expenseTasks } from './tasks';

export * from './bill-ledger';
export * from './credit-ledger';
export * from './lump-sum-ledger';
export { followUpText } from './tasks';
export { expenseDenial };

export const expensesFeature = {
  module: 'long-term-care' as const,
  kinds: [],
  commands: [],
  tasks: expenseTasks,
  letters: [expenseDenial],
};
