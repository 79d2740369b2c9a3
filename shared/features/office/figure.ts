import { formatMoney } from '@shared/kernel/money';
import type { Period } from '@shared/kernel/period';
import { STANDARDS } from '@shared/kernel/standard-names';
import type { StandardRow } from '@shared/kernel/standards';

export const FIGURE_RULE = 'POL-4';

export const daysOf = ({ effective, through }: StandardRow): Period => ({ begin: effective, end: through });

export function figureText({ name, value }: Pick<StandardRow, 'name' | 'value'>): string {
  return {
    money: formatMoney(value),
    percent: `${value / 100}%`,
    count: String(value),
    switch: value ? 'On' : 'Off',
  }[STANDARDS[name].unit];
}
