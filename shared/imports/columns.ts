import { formatZip } from '../kernel/address';
import type { Day } from '../kernel/calendar';
import { checkPhone, formatMemberNumber, formatPhone } from '../kernel/identifiers';
import { valueAt } from '../kernel/paths';
import { uncapitalized } from '../kernel/text';
import {
  amountCell,
  type CellParser,
  type CellValue,
  type Column,
  choiceCell,
  dayCell,
  endCell,
  identifierCell,
  memberNumberCell,
  textCell,
  type WrittenTable,
  yesNoCell,
  zipCell,
} from '../tables';

export type ImportColumn<Value = unknown> = Column<Value | undefined> & {
  /** The opposite of `parse`, where the value itself will not do. */
  write?(value: Value): CellValue;
  /** For a column that the row does not hold under its key. */
  of?(row: unknown): CellValue;
};
export type Columns = Record<string, ImportColumn>;

type Names = [heading: string, ...aliases: string[]];
type Cell<Value> = Pick<ImportColumn<Value>, 'parse' | 'kind' | 'write'>;

/** A column that may be missing or empty. */
export const column = <Value>(cell: Cell<Value>, ...[heading, ...aliases]: Names): ImportColumn<Value> => ({
  ...cell,
  heading,
  aliases,
  whenEmpty: { value: undefined },
});

export const required = <Value>({ whenEmpty: _, ...rest }: ImportColumn<Value>): ImportColumn<Value> => rest;

export const OPEN_END = '12/31/9999';

export const TEXT: Cell<string> = { parse: textCell };
export const AMOUNT: Cell<number> = { parse: amountCell, kind: 'amount' };
export const YES_NO: Cell<boolean> = { parse: yesNoCell, write: (value) => (value ? 'yes' : 'no') };
export const PHONE: Cell<string> = {
  parse: identifierCell(checkPhone),
  write: (value) => value && formatPhone(value),
};

export const parsedBy = <Value>(parse: CellParser<Value | undefined>): Cell<Value> => ({ parse });
export const day = (today: Day, options?: { past?: boolean }): Cell<Day> => ({
  parse: dayCell(today, options),
  kind: 'day',
});
/** For a day that may not have come, which old systems write as their open end. */
export const dayOrNone = (today: Day): Cell<Day | null> => ({ parse: endCell(today), kind: 'day' });
export const end = (today: Day): Cell<Day | null> => ({
  ...dayOrNone(today),
  write: (value) => value ?? OPEN_END,
});

/** By a code of `labels`, or by its label. */
export const oneOf = <Code extends string>(labels: Record<Code, string | readonly string[]>): Cell<Code> => ({
  parse: choiceCell(Object.keys(labels) as Code[], labels),
});

/** Written with its hyphens, so that no spreadsheet takes it for a number. */
export const MEMBER_ID: ImportColumn<string> = required(
  column(
    { parse: memberNumberCell, write: (number) => number && formatMemberNumber(number) },
    'Member ID',
    'ID',
    'Member number',
    'Member no',
    'Medicaid ID',
    'Medicaid number',
    'Enrollee ID',
    'Recipient ID',
  ),
);

/** `whose` begins each heading, and makes the address optional. */
export function addressColumns(path: string, whose = ''): Columns {
  const part = (cell: Cell<string>, ...names: Names): ImportColumn<string> => {
    const [heading = '', ...aliases] = names.map((name) =>
      whose ? `${whose} ${uncapitalized(name)}` : name,
    );
    return column(cell, heading, ...aliases);
  };
  const needed = whose ? part : (...given: Parameters<typeof part>) => required(part(...given));
  return {
    [`${path}.line1`]: needed(TEXT, 'Address', 'Address 1', 'Address line 1', 'Street', 'Street address'),
    [`${path}.line2`]: part(TEXT, 'Address 2', 'Address line 2', 'Apartment', 'Suite'),
    [`${path}.city`]: needed(TEXT, 'City', 'Town'),
    [`${path}.state`]: needed(TEXT, 'State', 'St'),
    [`${path}.zip`]: needed({ parse: zipCell, write: formatZip }, 'ZIP', 'ZIP code', 'Postal code'),
  };
}

/** The column that a finding's field is, lies in, or begins. */
export function findColumnKey(columns: Columns, field: string | undefined): string | undefined {
  if (!field || Object.hasOwn(columns, field)) return field;
  return Object.keys(columns).find((key) => key.startsWith(`${field}.`) || field.startsWith(`${key}.`));
}

export function cellOf(row: unknown, key: string, { write, of }: ImportColumn): CellValue {
  if (of) return of(row);
  const value = valueAt(row, key.split('.'));
  if (value === undefined) return null;
  return write ? write(value) : (value as CellValue);
}

/** Rows as a file that reads back the same. */
export function writtenAs(columns: Columns, rows: readonly unknown[]): WrittenTable {
  const all = Object.entries(columns);
  return {
    columns: all.map(([, { heading, kind = 'text' }]) => ({ heading, kind })),
    rows: rows.map((row) => all.map(([key, each]) => cellOf(row, key, each))),
  };
}
