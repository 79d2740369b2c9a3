import { formatMoney } from '@shared/kernel/money';
import type { Period } from '@shared/kernel/period';
import { STANDARDS, type StandardName } from '@shared/kernel/standard-names';
import type { StandardRow } from '@shared/kernel/standards';

export const FIGURE_RULE = 'POL-4';

/** One standard for one key, whose figures follow each other in time. */
export type SeriesId = { name: StandardName; key: string };

export const daysOf = ({ effective, through }: StandardRow): Period => ({ begin: effective, end: through });

export function figureText({ name, value }: Pick<StandardRow, 'name' | 'value'>): string {
  return {
    money: formatMoney(value),
    percent: `${value / 100}%`,
    count: String(value),
    switch: value ? 'On' : 'Off',
  }[STANDARDS[name].unit];
}

const KEYS: Record<string, string> = {
  '1-3': '1 to 3 people',
  '4+': '4 or more people',
  northern: 'Northern Virginia',
  other: 'Rest of the state',
};

/** Any key that is not listed is a locality group, with or without a household size: "II/3". */
export function keyInWords(key: string): string {
  const [group, size] = key.split('/');
  return KEYS[key] ?? `Group ${group}${size ? `, ${size} ${size === '1' ? 'person' : 'people'}` : ''}`;
}

export const seriesLabel = ({ name, key }: SeriesId): string =>
  STANDARDS[name].label + (key && ` (${keyInWords(key)})`);
