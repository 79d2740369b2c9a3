import type { LogEntry } from '@shared/kernel/log-entry';
import type { RecordReader } from '@shared/kernel/records';
import { type Asked, type ColumnOf, defineReport, type Picked, tableOf } from '@shared/reports';
import {
  alphabetically,
  findMember,
  MEMBER_COLUMNS,
  type Named,
  namedIn,
  opensMember,
  SSN_COLUMN,
} from '../members';
import type { Assessment } from './assessment';
import { bySsn } from './inactive-report';
import { type Line, printedSections } from './printout';
import { type Action, isWithin, type Step, trailOf } from './trail';

type Values = { item: string; old: string; now: string };
type Audited = Named &
  Pick<Assessment, 'controlNumber' | 'date' | 'source'> &
  Pick<LogEntry, 'workerName' | 'day' | 'at'> & { action: Action; values: Values[] };

const linesOf = (assessment: Assessment | undefined, records: RecordReader): Line[] =>
  assessment ? printedSections(assessment, records).flatMap(({ lines }) => lines) : [];

function differences(before: Line[], after: Line[]): Values[] {
  const answerIn = (lines: Line[], label: string): string =>
    lines.find((line) => line.label === label)?.answer ?? '';
  return [...new Set([...after, ...before].map(({ label }) => label))]
    .map((item) => ({ item, old: answerIn(before, item), now: answerIn(after, item) }))
    .filter(({ old, now }) => old !== now);
}

/** A record that was merged away is audited too, since its log is not copied. */
function pickSteps(valuesOf: (step: Step, records: RecordReader) => Values[] | undefined) {
  return (records: RecordReader, asked: Asked, history: readonly LogEntry[]): Audited[] => {
    const member = findMember(records);
    if (!member) return [];
    return trailOf(history).flatMap((step) => {
      const { entry, action, after } = step;
      const values = isWithin(entry, asked) ? valuesOf(step, records) : undefined;
      if (!values) return [];
      const { workerName, day, at } = entry;
      const { controlNumber, date, source } = after;
      return [
        { ...namedIn(member, asked), controlNumber, date, source, workerName, day, at, action, values },
      ];
    });
  };
}

type Row = Picked<Audited> & Values;

const rowsOf = (items: readonly Picked<Audited>[]): Row[] =>
  items
    .toSorted((a, b) => bySsn(a, b) || alphabetically(a.date, b.date) || alphabetically(a.source, b.source))
    .flatMap((item) => item.values.map((values) => ({ ...item, ...values })));

const clock = new Intl.DateTimeFormat('en-US', { timeStyle: 'short', timeZone: 'America/New_York' });

const notes = (): string[] => ['Times are Eastern.'];

const WHO_AND_WHEN: ColumnOf<Row>[] = [
  { heading: 'Assessed', kind: 'day', of: ({ date }) => date },
  { heading: 'Source', kind: 'code', of: ({ source }) => source },
  { heading: 'Worker', kind: 'text', of: ({ workerName }) => workerName },
  { heading: 'Day', kind: 'day', of: ({ day }) => day },
  { heading: 'Time', kind: 'code', of: ({ at }) => clock.format(new Date(at)).replace(/\s/, ' ') },
];
const ITEM: ColumnOf<Row> = { heading: 'Item', kind: 'text', of: ({ item }) => item };

/** LOC-22 and LOC-45 */
export const deletionsReport = defineReport<Audited>({
  code: 'AS-O-100',
  name: 'Deleted assessments',
  about: 'Each assessment that was deleted, by whom and when, with all that it held.',
  family: 'Audit',
  asks: 'period',
  readsHistory: true,
  notes,
  pick: pickSteps(({ action, before }, records) =>
    action === 'Deleted' ? differences(linesOf(before, records), []) : undefined,
  ),
  lay: (items) => ({
    ...tableOf(rowsOf(items), {
      memberIdOf: opensMember,
      group: {
        heading: 'Member and SSN',
        of: ({ name, number, ssn }) => [name, number, ssn].filter(Boolean).join(' · '),
      },
      columns: [...WHO_AND_WHEN, ITEM, { heading: 'Value', kind: 'text', of: ({ old }) => old }],
    }),
    counts: [{ label: 'Assessments deleted', count: items.length }],
  }),
});

/** A whole assessment that comes or goes takes one line, and a change one for each value. */
function changedValues({ action, before, after }: Step, records: RecordReader): Values[] {
  const changed = action === 'Changed' ? differences(linesOf(before, records), linesOf(after, records)) : [];
  if (changed.length > 0) return changed;
  const { controlNumber } = after;
  const isNew = action !== 'Deleted' && action !== 'Changed';
  return [
    {
      item: 'Control number',
      old: isNew ? '' : controlNumber,
      now: action === 'Deleted' ? '' : controlNumber,
    },
  ];
}

const ACTIONS: Action[] = ['Added', 'Copied in', 'Changed', 'Deleted', 'Restored'];

/** LOC-45 */
export const changesReport = defineReport<Audited>({
  code: 'AS-O-101',
  name: 'Changes to assessments',
  about:
    'Each assessment that was added, changed, deleted or restored, by whom and when, with old and new values.',
  family: 'Audit',
  asks: 'period',
  readsHistory: true,
  notes,
  pick: pickSteps(changedValues),
  lay: (items) => ({
    ...tableOf(rowsOf(items), {
      memberIdOf: opensMember,
      columns: [
        ...MEMBER_COLUMNS,
        SSN_COLUMN,
        ...WHO_AND_WHEN,
        { heading: 'Action', kind: 'code', of: ({ action }) => action },
        ITEM,
        { heading: 'Old', kind: 'text', of: ({ old }) => old },
        { heading: 'New', kind: 'text', of: ({ now }) => now },
      ],
    }),
    counts: ACTIONS.map((label) => ({ label, count: items.filter(({ action }) => action === label).length })),
  }),
});
