import type { Finding } from '@shared/kernel/refusal';
import {
  ACTION_KINDS,
  COVERAGE_NAMES,
  findRow,
  keyOf,
  type Row,
  TABLE_NAMES,
  TABLES,
  type TableName,
} from './rows';
import type { ActionCode, NoticeRules } from './tables';

/** The tables, and the keys of the paragraphs that are published. */
type Against = { rules: NoticeRules; paragraphs: ReadonlySet<string> };

/** What is wrong with each field, if anything. */
type Messages<Each> = { [Field in keyof Each]?: string | false };

const aboutType = (code: string, { rules }: Against): string | false =>
  !findRow(rules, 'noticeTypes', code) && `There is no notice type ${code}.`;

function aboutAction(code: string, kind: ActionCode['kind'], { rules }: Against): string | false {
  const action = findRow(rules, 'actionCodes', code);
  if (!action) return `There is no action ${code}.`;
  return action.kind !== kind && `The action ${code} is not a ${ACTION_KINDS[kind].toLowerCase()}.`;
}

/** AN-44 */
const aboutParagraph = (key: string, { paragraphs }: Against): string | false =>
  !paragraphs.has(key) && `No paragraph ${key} is in force. Publish it in the library first.`;

const CHECKS: { [Name in TableName]: (row: Row<Name>, against: Against) => Messages<Row<Name>> } = {
  noticeTypes: () => ({}),
  actionCodes: ({ kind, subs }, against) => ({
    subs:
      kind === 'sub'
        ? subs.length > 0 && 'A standard statement brings no others with it.'
        : subs.map((code) => aboutAction(code, 'sub', against)).find(Boolean),
  }),
  groupMappings: ({ action, noticeType, paragraph, isActive }, against) => ({
    action: aboutAction(action, 'primary', against),
    noticeType: aboutType(noticeType, against),
    paragraph:
      paragraph === null
        ? isActive &&
          !findRow(against.rules, 'actionCodes', action)?.hasOwnWords &&
          'Choose a paragraph, or make the mapping inactive.'
        : aboutParagraph(paragraph, against),
  }),
  typeMappings: ({ noticeType, action, paragraph }, against) => ({
    noticeType: aboutType(noticeType, against),
    action: aboutAction(action, 'sub', against),
    paragraph: aboutParagraph(paragraph, against),
  }),
  coverageSettings: ({ coverage }) => ({
    coverage: !COVERAGE_NAMES.has(coverage) && 'Choose a program or a coverage group.',
  }),
};

export type Fault = Required<Pick<Finding, 'rule' | 'field' | 'message'>> & {
  table: TableName;
  key: string;
  row: Row;
};

function faultsOfTable<Name extends TableName>(table: Name, against: Against): Fault[] {
  const rows: readonly Row<Name>[] = against.rules[table];
  return rows.flatMap((row) =>
    Object.entries<string | false | undefined>(CHECKS[table](row, against)).flatMap(([field, message]) =>
      message ? { table, key: keyOf(table, row), row, rule: TABLES[table].rule, field, message } : [],
    ),
  );
}

/** AN-40 to AN-44: each row that names something that is not there, or is of the wrong kind. */
export function faultsOf(rules: NoticeRules, paragraphKeys: readonly string[]): Fault[] {
  const against = { rules, paragraphs: new Set(paragraphKeys) };
  return TABLE_NAMES.flatMap((table) => faultsOfTable(table, against));
}
