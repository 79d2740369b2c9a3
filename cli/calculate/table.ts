import { groupedMoney } from '@shared/kernel/money';
import { aligned } from '../terminal';
import { AMOUNTS, type WorkedBudget } from './result';

/** These are words, and stand to the left. */
const TEXT_HEADINGS = ['Budget', 'Month'];

export function tableOf(budgets: readonly WorkedBudget[]): string[] {
  const headings = [...TEXT_HEADINGS, ...AMOUNTS.map(({ heading }) => heading)];
  const rows = budgets.map(({ id, worksheet }) => [
    String(id),
    worksheet.month,
    ...AMOUNTS.map(({ of }) => groupedMoney(of(worksheet))),
    ...(worksheet.provisional ? ['provisional'] : []),
  ]);
  return aligned([headings, ...rows], TEXT_HEADINGS.length);
}
