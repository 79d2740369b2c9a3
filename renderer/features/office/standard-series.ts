import { daysOf } from '@shared/features/office';
import { uncovered } from '@shared/kernel/period';
import type { RecordReader } from '@shared/kernel/records';
import { type SeriesId, type StandardName, seriesLabel } from '@shared/kernel/standard-names';
import { type AddedStandard, type StandardRow, Standards, standardKind } from '@shared/kernel/standards';
import isEqual from 'fast-deep-equal';

export type Figure = {
  row: StandardRow;
  origin: AddedStandard['origin'] | 'shipped';
  /** For how many of its days another row takes precedence. */
  replaced: 'none' | 'some' | 'all';
};

/** The dated figures of one name and key, newest first. */
export type Series = SeriesId & { id: string; label: string; figures: Figure[] };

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

/** Locality groups in order, and household sizes within each. */
const byKey = (a: string, b: string): number => (a < b ? -1 : 1);

export function seriesOf(reference: RecordReader, names: readonly StandardName[]): Series[] {
  const standards = Standards.current(reference);
  return names.flatMap((name) =>
    Standards.shipped
      .keysOf(name)
      .toSorted(byKey)
      .map((key, place) => ({
        id: `${name}-${place}`,
        name,
        key,
        label: seriesLabel({ name, key }),
        figures: figuresOf(standards.rowsOf(name, key), reference.all(standardKind)),
      })),
  );
}
