import { type Day, formatDay, formatMonth, monthOf } from '@shared/kernel/calendar';
import type { RecordReader } from '@shared/kernel/records';
import { plural } from '@shared/kernel/text';
import {
  type Asked,
  type Report,
  type ReportDefinition,
  type ReportTable,
  type TitledTable,
  tableOf,
  tablesOf,
} from '@shared/reports';
import type { Whence } from '@shared/sync/administration';
import type { Yield } from './yield';

export type Gathered = Yield & Whence;

/** All that a report says of its own making (LOC-38). */
export type Run = {
  asked: Asked;
  /** Null for the whole state. */
  officeName: string | null;
  coverage: string;
  /** Why records may be missing altogether. */
  warning?: string;
  date: Day;
  time: string;
};

const OFFICE = 'Office';
const UNREAD = 'Records that could not be read';

function daysInWords({ asks }: ReportDefinition, { from, through }: Asked): string {
  if (asks === 'now') return 'as things stand';
  if (asks === 'day') return `as of ${formatDay(through)}`;
  if (asks === 'month') return formatMonth(monthOf(through));
  return from === through ? formatDay(from) : `${formatDay(from)} to ${formatDay(through)}`;
}

/** A table of counts has no office to name. */
export function withOffices<Table extends ReportTable>(table: Table, gathered: readonly Whence[]): Table {
  const bySubject = new Map(gathered.map(({ subject, officeName }) => [subject, officeName]));
  const offices = table.rows.map(
    ({ officeName, memberId }) => officeName ?? bySubject.get(memberId ?? '') ?? null,
  );
  if (offices.every((name) => name === null) || table.columns.some(({ heading }) => heading === OFFICE))
    return table;
  return {
    ...table,
    columns: [...table.columns, { heading: OFFICE, kind: 'text' }],
    rows: table.rows.map((row, index) => ({ ...row, cells: [...row.cells, offices[index] ?? null] })),
  };
}

const damagedTable = (damaged: readonly Gathered[]): Required<Pick<TitledTable, 'title'>> & ReportTable => ({
  title: UNREAD,
  ...tableOf(damaged, {
    memberIdOf: ({ subject }) => subject,
    columns: [{ heading: 'Member', kind: 'code', of: (each) => each.damaged }],
  }),
});

/** The same report from the same records, whether an office or headquarters gathered them. */
export function assemble(
  definition: ReportDefinition,
  gathered: readonly Gathered[],
  { asked, officeName, coverage, date, time, ...run }: Run,
  reference: RecordReader,
): Report {
  const { code, name, lay, notes, isAnonymous } = definition;
  const items = gathered.flatMap(({ items, subject, officeName }) =>
    items.map((item) => ({ ...item, subject, officeName })),
  );
  const { sections = [], ...body } = lay(items, asked);
  const damaged = gathered.filter((each) => each.damaged !== null);
  const placed = <Table extends ReportTable>(table: Table): Table =>
    officeName === null ? withOffices(table, gathered) : table;
  const aboutDamage =
    damaged.length > 0 &&
    `This report leaves out ${plural(damaged.length, 'record')} that could not be read. See the list at its end.`;
  return {
    ...placed(body),
    sections: [...sections, ...(damaged.length > 0 ? [damagedTable(damaged)] : [])].map(placed),
    code,
    name,
    subtitle: `${officeName ?? 'All offices'}, ${daysInWords(definition, asked)}`,
    date,
    time,
    coverage,
    warning: [run.warning, aboutDamage].filter(Boolean).join(' ') || undefined,
    notes: notes?.(asked, reference),
    isAnonymous: isAnonymous && damaged.length === 0,
    showsSsn: asked.showsSsn,
  };
}

/** Whether there is any SSN on it for a worker to ask for. */
export function hasSsn({ lay }: ReportDefinition, asked: Asked): boolean {
  return tablesOf(lay([], asked)).some(({ columns, groupedBy = '' }) =>
    [groupedBy, ...columns.map(({ heading }) => heading)].some((heading) =>
      /\bSSN\b(?! change| ends)/.test(heading),
    ),
  );
}
