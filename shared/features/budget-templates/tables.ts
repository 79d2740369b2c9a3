import type { Day } from '@shared/kernel/calendar';
import { findLocality } from '@shared/kernel/localities';
import type { StandardName } from '@shared/kernel/standard-names';
import type { StandardRow, Standards } from '@shared/kernel/standards';

/** Headquarters' own tables are rows of this one standard, keyed "TABLE/index". */
export const OWN_TABLES = 'budget_table' satisfies StandardName;

/** Standards that are published anyway, under the code by which a line names them. */
export const PUBLISHED_TABLES: Readonly<Record<string, StandardName>> = {
  SSI: 'ssi_fbr_individual',
  SSI300: 'ssi_300_percent',
  PARTB: 'medicare_part_b_premium',
  'VA-MNIL': 'mn_income_limit_monthly',
  'VA-UTIL': 'utility_standard',
};

/** The first and last index of a span such as "3", "1-3" or "4+". The empty span is for every index. */
export function boundsOf(span: string): [number, number] {
  const [first = 0, last = first] = (span || '0+').replace('+', '-Infinity').split('-').map(Number);
  return [first, last];
}

export function holdsSpan(outer: string, inner: string): boolean {
  const [[first, last], [from, to]] = [boundsOf(outer), boundsOf(inner)];
  return first <= from && to <= last;
}

const coversIndex = (span: string, index: number): boolean =>
  span === '' || (Number.isInteger(index) && index >= 0 && holdsSpan(span, String(index)));

type TableQuery = {
  table: string;
  /** A whole number, such as of people. Not hundredths. */
  index: number;
  day: Day;
  /** The member's or the office's locality code, for a table that differs by locality group. */
  locality?: string;
};

/** The row in force on a day (BT-27). Its value is in cents. */
export function findTableRow(
  standards: Standards,
  { table, index, day, locality = '' }: TableQuery,
): StandardRow | undefined {
  const name = PUBLISHED_TABLES[table] ?? OWN_TABLES;
  const prefix = name === OWN_TABLES ? table : findLocality(locality)?.group;
  return standards.rows.findLast((row) => {
    if (row.name !== name || day < row.effective || day > (row.through ?? day)) return false;
    const [span = '', head = prefix] = row.key.split('/').reverse();
    return head === prefix && coversIndex(span, index);
  });
}

export const EXAMPLE_TABLE = 'TESTMNIL';

type TableRow = { span: string; row: StandardRow };

/** The rows of one of headquarters' own tables, the weakest first. */
export const rowsOfTable = (standards: Standards, table: string): TableRow[] =>
  standards.rows
    .filter(({ name, key }) => name === OWN_TABLES && key.startsWith(`${table}/`))
    .map((row) => ({ span: row.key.slice(table.length + 1), row }));

/** Those in force on a day, in the order of their indexes. */
export function rowsInForce(standards: Standards, table: string, day: Day): TableRow[] {
  const rows = rowsOfTable(standards, table).filter(
    ({ row }) => row.effective <= day && day <= (row.through ?? day),
  );
  return rows
    .filter(({ span }, place) => !rows.slice(place + 1).some((later) => holdsSpan(later.span, span)))
    .sort((a, b) => boundsOf(a.span)[0] - boundsOf(b.span)[0]);
}

export const ownTableCodes = (standards: Standards): string[] =>
  [...new Set(standards.keysOf(OWN_TABLES).map((key) => key.replace(/\/.*/, '')))].sort();

export const tableCodes = (standards: Standards): string[] => [
  ...ownTableCodes(standards),
  ...Object.keys(PUBLISHED_TABLES),
];
