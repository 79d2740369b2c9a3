import { z } from 'zod';
import { Day, dayInWords, earliest, latest } from './calendar';
import { type FormVersion, formVersionKind, SHIPPED_FORMS } from './form-versions';
import { Amount } from './money';
import { defineKind, Id, type RecordReader } from './records';
import { refuse } from './refusal';
import { SHIPPED_ROWS } from './shipped-rows';
import { isInHundredths, STANDARDS, StandardName } from './standard-names';
import { optionalText, requiredText } from './text';

export const StandardRow = z.strictObject({
  name: StandardName,
  /** Tells apart rows of one name and date, such as "II/1" for a locality group and household size. */
  key: optionalText(20),
  effective: Day,
  through: Day.nullable(),
  value: Amount,
  source: requiredText('where the figure is published', 300),
  verified: z.boolean(),
  basis: z.enum(['official', 'secondary', 'derived', 'entered']),
});
export type StandardRow = z.infer<typeof StandardRow>;

const Origin = z.enum(['statewide', 'office']);

/** A row added after the shipped table. Rows are never changed: a later one for the same days wins. */
export const AddedStandard = z.strictObject({
  id: Id,
  origin: Origin,
  number: z.int().min(1),
  row: StandardRow,
});
export type AddedStandard = z.infer<typeof AddedStandard>;
export const standardKind = defineKind({
  name: 'standard',
  format: 1,
  shelf: 'reference',
  schema: AddedStandard,
  describe: ({ row }) =>
    `${STANDARDS[row.name].label}${row.name === 'budget_table' ? ` ${row.key}` : ''} ${row.effective === row.through ? 'on' : 'from'} ${dayInWords(row.effective)}`,
});

/** How many added rows a command saw, so that it can be decided again alike after more have come. */
export const Edition = z.record(Origin, z.int().min(0));
export type Edition = z.infer<typeof Edition>;

export function latestEdition(records: RecordReader): Edition {
  const edition = { statewide: 0, office: 0 };
  for (const { origin, number } of records.all(standardKind))
    edition[origin] = Math.max(edition[origin], number);
  for (const { number } of records.all(formVersionKind))
    edition.statewide = Math.max(edition.statewide, number);
  return edition;
}

/** POL-4: a figure known only from someone else's copy. */
export const isUnconfirmed = (row: StandardRow): boolean => !row.verified && row.basis === 'secondary';

export class Standards {
  static readonly shipped = new Standards(
    SHIPPED_ROWS.map((row) => {
      const scale = isInHundredths(StandardName.parse(row.name)) ? 100 : 1;
      return StandardRow.parse({ ...row, value: Math.round(row.value * scale) });
    }),
    SHIPPED_FORMS,
  );

  /** Later rows take precedence. */
  private constructor(
    readonly rows: readonly StandardRow[],
    readonly forms: readonly FormVersion[],
  ) {}

  /** An office's own figures only fill gaps, and give way to what headquarters publishes. */
  static of(records: RecordReader, edition: Edition): Standards {
    const added = records.all(standardKind).toSorted((a, b) => a.number - b.number);
    const forms = records
      .all(formVersionKind)
      .filter(({ number }) => number <= edition.statewide)
      .sort((a, b) => a.number - b.number);
    if (added.length + forms.length === 0) return Standards.shipped;
    const from = (origin: keyof Edition): StandardRow[] =>
      added.filter((each) => each.origin === origin && each.number <= edition[origin]).map(({ row }) => row);
    return new Standards(
      [...from('office'), ...Standards.shipped.rows, ...from('statewide')],
      [...SHIPPED_FORMS, ...forms.map(({ version }) => version)],
    );
  }

  /** With every row that has been added so far. */
  static current(records: RecordReader): Standards {
    return Standards.of(records, latestEdition(records));
  }

  /** For trying a figure out: it stands in for every row of that name. */
  supposing(name: StandardName, value: number): Standards {
    const always = { effective: '1900-01-01', through: null, verified: false, basis: 'entered' } as const;
    return new Standards(
      [...this.rows, ...this.keysOf(name).map((key) => ({ ...always, name, key, value, source: 'What if' }))],
      this.forms,
    );
  }

  find(name: StandardName, day: Day, key = ''): StandardRow | undefined {
    return this.rows.findLast(
      (row) => row.name === name && row.key === key && row.effective <= day && day <= (row.through ?? day),
    );
  }

  /** The row in force on `day` or, where none is, the one that was in force last before it. */
  findLatest(name: StandardName, day: Day, key = ''): StandardRow | undefined {
    const [first, ...others] = this.rowsOf(name, key)
      .filter((row) => row.effective <= day)
      .map((row) => earliest(day, row.through ?? day));
    return first === undefined ? undefined : this.find(name, latest(first, ...others), key);
  }

  /** Every row of one name and key, the weakest first. */
  rowsOf(name: StandardName, key = ''): StandardRow[] {
    return this.rows.filter((row) => row.name === name && row.key === key);
  }

  /** The keys that tell a standard's rows apart. Most have only the empty one. */
  keysOf(name: StandardName): string[] {
    return [...new Set(this.rows.filter((row) => row.name === name).map((row) => row.key))];
  }

  /** For limits and day counts, which have no provisional value. */
  value(name: StandardName, day: Day): number {
    return (
      this.find(name, day)?.value ??
      refuse({
        rule: 'POL-4',
        message: `No standard "${STANDARDS[name].label}" covers ${dayInWords(day)}.`,
        missing: { name, key: '', day },
      })
    );
  }

  isOn(name: StandardName, day: Day): boolean {
    return this.value(name, day) === 1;
  }
}
