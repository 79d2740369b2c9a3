import { PROGRAMS } from '@shared/kernel/packs';
import type { NoticeRules } from './tables';

export type TableName = keyof NoticeRules;
export type Row<Name extends TableName = TableName> = NoticeRules[Name][number];

/** A coverage group by its program and its name, or a program by itself. */
export const COVERAGE_NAMES: ReadonlyMap<string, string> = new Map(
  PROGRAMS.filter(({ modules }) => modules.includes('cases')).flatMap(({ id, label, groups }) => [
    [id, label] as const,
    ...groups.map((group) => [group.id, `${label}: ${group.label}`] as const),
  ]),
);

export const coverageName = (id: string): string => COVERAGE_NAMES.get(id) ?? id;

type Table<Each> = {
  /** What one row is called. */
  noun: string;
  rule: string;
  /** The fields that tell a row from the others. They never change. */
  keys: (keyof Each & string)[];
  nameOf(row: Each, rules: NoticeRules): string;
};

/** A code with its meaning. */
export function codeName(rules: NoticeRules, table: 'noticeTypes' | 'actionCodes', code: string): string {
  const row = findRow(rules, table, code);
  return row ? `${code} (${row.description})` : code;
}

export const TABLES: { [Name in TableName]: Table<Row<Name>> } = {
  noticeTypes: {
    noun: 'notice type',
    rule: 'AN-40',
    keys: ['code'],
    nameOf: ({ code, description }) => `notice type ${code} (${description})`,
  },
  actionCodes: {
    noun: 'action',
    rule: 'AN-41',
    keys: ['code'],
    nameOf: ({ code, description }) => `action ${code} (${description})`,
  },
  groupMappings: {
    noun: 'group mapping',
    rule: 'AN-42',
    keys: ['noticeGroup', 'action'],
    nameOf: ({ noticeGroup, action }, rules) =>
      `mapping of ${codeName(rules, 'actionCodes', action)} for group ${noticeGroup}`,
  },
  typeMappings: {
    noun: 'type mapping',
    rule: 'AN-43',
    keys: ['noticeType', 'action'],
    nameOf: ({ noticeType, action }, rules) =>
      `mapping of ${codeName(rules, 'actionCodes', action)} on notice type ${noticeType}`,
  },
  coverageSettings: {
    noun: 'coverage setting',
    rule: 'AN-47',
    keys: ['coverage'],
    nameOf: ({ coverage }) => `setting of ${coverageName(coverage)}`,
  },
};

export const TABLE_NAMES = Object.keys(TABLES) as TableName[];

/** What forms and the history call the fields that can change. */
export const FIELD_LABELS = {
  description: 'Description',
  isActive: 'Active',
  kind: 'Kind',
  sequence: 'Print order',
  subs: 'Standard statements',
  noticeType: 'Notice type',
  paragraph: 'Paragraph',
  noticeGroup: 'Notice group',
  makesNotices: 'Makes notices',
} as const;

export const ACTION_KINDS = { primary: 'Primary action', sub: 'Standard statement' } as const;

/** No code can hold the bar. */
export const keyFrom = (...parts: unknown[]): string => parts.join('|');

export const keyOf = <Name extends TableName>(table: Name, row: Row<Name>): string =>
  keyFrom(...TABLES[table].keys.map((field) => row[field]));

export const nameOfRow = <Name extends TableName>(table: Name, row: Row<Name>, rules: NoticeRules): string =>
  TABLES[table].nameOf(row, rules);

const indexes = new WeakMap<readonly Row[], ReadonlyMap<string, Row>>();

export function rowsByKey<Name extends TableName>(
  rules: NoticeRules,
  table: Name,
): ReadonlyMap<string, Row<Name>> {
  const rows: readonly Row<Name>[] = rules[table];
  const index = indexes.get(rows) ?? new Map(rows.map((row) => [keyOf(table, row), row]));
  indexes.set(rows, index);
  return index as ReadonlyMap<string, Row<Name>>;
}

export const findRow = <Name extends TableName>(
  rules: NoticeRules,
  table: Name,
  ...key: string[]
): Row<Name> | undefined => rowsByKey(rules, table).get(keyFrom(...key));

/** A notice group is on file while a mapping or a coverage names it. */
export const noticeGroupsOf = ({ groupMappings, coverageSettings }: NoticeRules): string[] =>
  [
    ...new Set([...groupMappings, ...coverageSettings].flatMap(({ noticeGroup }) => noticeGroup ?? [])),
  ].sort();
