import { daysOf } from '@shared/features/office';
import { formatMoney } from '@shared/kernel/money';
import { uncovered } from '@shared/kernel/period';
import type { RecordReader } from '@shared/kernel/records';
import { STANDARDS, StandardName } from '@shared/kernel/standard-names';
import { type AddedStandard, type StandardRow, Standards, standardKind } from '@shared/kernel/standards';
import isEqual from 'fast-deep-equal';

export type Figure = {
  row: StandardRow;
  origin: AddedStandard['origin'] | 'shipped';
  /** For how many of its days another row takes precedence. */
  replaced: 'none' | 'some' | 'all';
};

/** The dated figures of one name and key, newest first. */
export type Series = { id: string; name: StandardName; key: string; label: string; figures: Figure[] };

/** `rows` are in order of precedence, the weakest first. */
function figuresOf(rows: StandardRow[], added: readonly AddedStandard[]): Figure[] {
  return rows
    .map((row, place): Figure => {
      const left = uncovered(daysOf(row), rows.slice(place + 1).map(daysOf));
      return {
        row,
        origin: added.find((each) => each.row === row)?.origin ?? 'shipped',
        replaced: left.length === 0 ? 'all' : isEqual(left, [daysOf(row)]) ? 'none' : 'some',
      };
    })
    .reverse()
    .sort((a, b) => b.row.effective.localeCompare(a.row.effective));
}

export function seriesOf(reference: RecordReader): Series[] {
  const standards = Standards.current(reference);
  return StandardName.options.flatMap((name) =>
    Standards.shipped.keysOf(name).map((key, place) => ({
      id: `${name}-${place}`,
      name,
      key,
      label: STANDARDS[name].label + (key && ` (${key})`),
      figures: figuresOf(
        standards.rows.filter((row) => row.name === name && row.key === key),
        reference.all(standardKind),
      ),
    })),
  );
}

export function valueText({ name, value }: StandardRow): string {
  const { unit } = STANDARDS[name];
  return {
    money: formatMoney(value),
    percent: `${value / 100}%`,
    count: String(value),
    switch: value ? 'On' : 'Off',
  }[unit];
}
