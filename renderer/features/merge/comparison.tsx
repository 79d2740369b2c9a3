import { Text } from '@mantine/core';
import { lettersOf, statusOf } from '@shared/features/letters';
import { commentKind, getMember } from '@shared/features/members';
import { caseworkOf, Pickable } from '@shared/features/merge';
import { formatDay } from '@shared/kernel/calendar';
import type { Records } from '@shared/kernel/records';
import isEqual from 'fast-deep-equal';
import type { ReactElement, ReactNode } from 'react';
import { type Column, DataTable } from '../../components/data-table';
import { CheckField } from '../../components/form';
import { PARTICULAR_LABELS, particularsText } from '../members';

const COMMENT_OPENING = 120;

export function differingFields(one: Records, other: Records): Pickable[] {
  const [ours, theirs] = [getMember(one), getMember(other)];
  const order = Object.keys(PARTICULAR_LABELS);
  return Pickable.options
    .filter((field) => !isEqual(ours[field], theirs[field]))
    .sort((a, b) => order.indexOf(a) - order.indexOf(b));
}

const opening = (text: string): string =>
  text.length > COMMENT_OPENING ? `${text.slice(0, COMMENT_OPENING)}…` : text;

function holdingsOf(records: Records): Record<string, string[]> {
  const { case: household, eligibility, care, patientPay, balance, decisions, death } = caseworkOf(records);
  return {
    Eligibility: eligibility,
    'Level of care': care,
    'Patient pay': patientPay,
    Balance: balance,
    Case: household,
    'Bills, penalties and appeals': decisions,
    Death: death,
    Letters: lettersOf(records).map(
      (letter) => `${formatDay(letter.date)} ${letter.title}, ${statusOf(records, letter)}`,
    ),
    Comments: records.all(commentKind).map(({ day, text }) => `${formatDay(day)} ${opening(text)}`),
  };
}

function Entries({ entries }: { entries: string[] }): ReactNode {
  const filled = entries.filter(Boolean);
  if (filled.length === 0) {
    return (
      <Text inherit c="dimmed">
        None
      </Text>
    );
  }
  return [...filled.entries()].map(([place, entry]) => (
    <Text inherit key={place} mt={place && 6} style={{ whiteSpace: 'pre-line', overflowWrap: 'anywhere' }}>
      {entry}
    </Text>
  ));
}

type Row = { label: string; ours: string[]; theirs: string[]; field?: Pickable };

type Props = {
  one: Records;
  other: Records;
  headings: [string, string];
  /** Whether the worker can take particulars from the other record, as `take.FIELD` of the form. */
  isPicking?: boolean;
};

/** Two records side by side: the particulars that differ, and then all that either holds. */
export function Comparison({ one, other, headings, isPicking }: Props): ReactElement {
  const textOf = (records: Records, field: Pickable): string[] => [
    particularsText(getMember(records), records)[field],
  ];
  const theirs = holdingsOf(other);
  const rows: Row[] = [
    ...differingFields(one, other).map((field) => ({
      field,
      label: PARTICULAR_LABELS[field],
      ours: textOf(one, field),
      theirs: textOf(other, field),
    })),
    ...Object.entries(holdingsOf(one))
      .map(([label, ours]) => ({ label, ours, theirs: theirs[label] ?? [] }))
      .filter((row) => row.ours.length + row.theirs.length > 0),
  ];
  const picks: Column<Row> = {
    heading: "Use the other's",
    kind: 'tight',
    cell: ({ field, label }) => field && <CheckField name={`take.${field}`} label={label} />,
  };
  return (
    <DataTable
      label="The two records"
      rows={rows}
      keyOf={({ label }) => label}
      columns={[
        { heading: 'What', kind: 'tight', cell: ({ label }) => <b>{label}</b> },
        { heading: headings[0], cell: (row) => <Entries entries={row.ours} /> },
        { heading: headings[1], cell: (row) => <Entries entries={row.theirs} /> },
        ...(isPicking ? [picks] : []),
      ]}
    />
  );
}
