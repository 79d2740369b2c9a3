import { formatDay } from '@shared/kernel/calendar';
import { formatMemberNumber, formatProviderNumber, formatSsn, maskSsn } from '@shared/kernel/identifiers';
import type { RecordReader } from '@shared/kernel/records';
import {
  type Asked,
  type ColumnOf,
  defineReport,
  type Picked,
  type ReportBody,
  tableOf,
} from '@shared/reports';
import { findMember, MEMBER_COLUMNS, type Named, SSN_COLUMN } from '../members';
import { RESPONSES, type Submission, submissionKind } from './submission';

type Received = Omit<Submission, keyof Named> & Named & { isMember: boolean };

/** A record that was merged away keeps its submissions, so it is not passed over. */
function pick(records: RecordReader, { from, through, showsSsn }: Asked): Received[] {
  return records
    .all(submissionKind)
    .filter(({ receivedOn }) => from <= receivedOn && receivedOn <= through)
    .map(({ number, ssn, ...submission }) => ({
      ...submission,
      number: formatMemberNumber(number ?? ''),
      ssn: ssn && (showsSsn ? formatSsn(ssn) : maskSsn(ssn)),
      isMember: findMember(records) !== undefined,
    }));
}

const { compare } = new Intl.Collator('en-US', { numeric: true });

const byKey = (a: Received, b: Received): number =>
  compare(a.vendor, b.vendor) ||
  compare(a.sentOn, b.sentOn) ||
  compare(a.sequence, b.sequence) ||
  compare(a.receivedOn, b.receivedOn) ||
  Number(a.response !== 'denied') - Number(b.response !== 'denied');

const memberIdOf = ({ isMember, subject }: Picked<Received>): string | undefined =>
  isMember ? subject : undefined;

const group = {
  heading: 'Vendor and transmission date',
  of: ({ vendor, sentOn }: Received) => `${vendor} · ${formatDay(sentOn)}`,
};
const SEQUENCE: ColumnOf<Received> = { heading: 'Sequence', kind: 'code', of: ({ sequence }) => sequence };
const ASSESSED: ColumnOf<Received> = { heading: 'Assessed', kind: 'day', of: ({ date }) => date };
const RESPONSE: ColumnOf<Received>[] = [
  { heading: 'Status', kind: 'code', of: ({ response }) => RESPONSES[response] },
  { heading: 'ACN', kind: 'code', of: ({ controlNumber }) => controlNumber },
];

/** A row for each submission, in the order of the keys, and then a row for each error. */
function tablesOf(items: readonly Picked<Received>[], columns: ColumnOf<Received>[]): ReportBody {
  const inOrder = items.toSorted(byKey);
  const errors = inOrder.flatMap((each) =>
    each.errors.map(({ message }, place) => ({ ...each, message, place: place + 1 })),
  );
  const errorTable = tableOf(errors, {
    memberIdOf,
    group,
    columns: [
      SEQUENCE,
      { heading: 'Member', kind: 'code', of: ({ name }) => name },
      { heading: 'Number', kind: 'count', of: ({ place }) => place },
      { heading: 'Error', kind: 'text', of: ({ message }) => message },
    ],
  });
  return {
    ...tableOf(inOrder, { memberIdOf, group, columns: [SEQUENCE, ...columns] }),
    sections: [{ title: 'Errors', ...errorTable }],
  };
}

const screenersOf = ({ screeners }: Received): string =>
  screeners.flatMap((number) => (number ? formatProviderNumber(number) : [])).join(', ');

/** LOC-44 */
export const responsesReport = defineReport<Received>({
  code: 'AS-O-010',
  name: 'Responses to electronic assessments',
  about: 'What to tell each vendor: how each of its assessments ended, and why.',
  family: 'Assessments',
  asks: 'period',
  pick,
  lay: (items) => ({
    ...tablesOf(items, [
      ...MEMBER_COLUMNS,
      SSN_COLUMN,
      ASSESSED,
      { heading: 'Authorization', kind: 'code', of: ({ authorization }) => authorization },
      { heading: 'Screeners', kind: 'text', of: screenersOf },
      ...RESPONSE,
    ]),
    counts: [{ label: 'Responses', count: items.length }],
  }),
  notes: () => ['This holds the responses to every vendor. Give each vendor only its own.'],
});

const TOTALS = { approved: 'Successful', denied: 'Denied', skipped: 'Skipped' } as const;

/** LOC-44 */
export const intakeReport = defineReport<Received>({
  code: 'AS-O-011',
  name: 'Electronic assessments received',
  about: 'Each assessment that came in a file, with its response and its errors.',
  family: 'Audit',
  asks: 'period',
  pick,
  lay: (items) => ({
    ...tablesOf(items, [
      { heading: 'Received', kind: 'day', of: ({ receivedOn }) => receivedOn },
      ...MEMBER_COLUMNS,
      ASSESSED,
      ...RESPONSE,
      { heading: 'Errors', kind: 'count', isTotalled: true, of: ({ errors }) => errors.length },
    ]),
    counts: [
      { label: 'Read', count: items.length },
      ...Object.entries(TOTALS).map(([name, label]) => ({
        label,
        count: items.filter(({ response }) => response === name).length,
      })),
    ],
  }),
  notes: () => ['A row that could not be read, or that had been received before, is not counted.'],
});
