import { groupedMoney } from '@shared/kernel/money';
import { visible } from '../terminal';
import { AMOUNTS, type WorkedBudget } from './result';

/** These are words, and stand to the left. */
const TEXT_HEADINGS = ['Budget', 'Month'];

export function tableOf(budgets: readonly WorkedBudget[]): string[] {
  const headings = [...TEXT_HEADINGS, ...AMOUNTS.map(({ heading }) => heading)];
  const rows = budgets.map(({ id, worksheet }) => [
    visible(String(id).normalize('NFC')),
    worksheet.month,
    ...AMOUNTS.map(({ of }) => groupedMoney(of(worksheet))),
    ...(worksheet.provisional ? ['provisional'] : []),
  ]);
  const widths = headings.map((heading, column) =>
    Math.max(heading.length, ...rows.map((row) => row[column]?.length ?? 0)),
  );
  const padded = (cell: string, column: number): string =>
    cell[column < TEXT_HEADINGS.length ? 'padEnd' : 'padStart'](widths[column] ?? 0);
  return [headings, ...rows].map((row) => row.map(padded).join('  '));
}
