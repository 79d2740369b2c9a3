import { Text } from '@mantine/core';
import { providerName } from '@shared/features/level-of-care';
import {
  activeSegments,
  Budget,
  calculate,
  type Effects,
  householdOf,
  linesOf,
  type Segment,
} from '@shared/features/patient-pay';
import { formatMonth, isDay, type Month, monthOf } from '@shared/kernel/calendar';
import type { Outcome } from '@shared/kernel/command';
import { type Cents, formatMoney } from '@shared/kernel/money';
import type { Records } from '@shared/kernel/records';
import { attempt } from '@shared/kernel/refusal';
import type { ReactElement } from 'react';
import { DataTable } from '../../components/data-table';
import { FindingCallout } from '../../components/findings';
import { textOf, type Values } from '../../components/form';
import { Panel } from '../../components/page';
import { useStandards, useToday } from '../../components/session';
import { LettersFallingDue } from '../letters';
import { type MonthRun, monthChanges, monthsInWords } from './month-changes';
import { WorksheetTable } from './worksheet-table';

type Props = { outcome: Outcome<Effects>; values: Values; records: Records };

const amountOrNone = (amount: Cents | undefined): string =>
  amount === undefined ? 'None' : formatMoney(amount);

function findNewest(outcome: Outcome<Effects>, records: Records): Segment | undefined {
  if (!outcome.ok) return undefined;
  const known = Math.max(0, ...activeSegments(records).map(({ terms }) => terms.entry));
  const fresh = activeSegments(outcome.after).filter(({ terms }) => terms.entry > known);
  // The first whole month shows the budget as it was typed, with no share or correction on top.
  return (
    fresh.find(
      ({ amount, terms }) =>
        amount === (terms.override ?? terms.worksheet.patientPay) &&
        terms.worksheet.month === fresh.at(-1)?.terms.worksheet.month,
    ) ?? fresh.at(-1)
  );
}

/** The sum as it will be saved or, while the form is refused or unfinished, as far as the budget alone goes. */
function LiveWorksheet({ outcome, values, records }: Props): ReactElement | null {
  const [standards, today] = [useStandards(), useToday()];
  const newest = findNewest(outcome, records);
  const budget = Budget.safeParse(values.budget);
  const begin = textOf(values.begin);
  const month: Month = monthOf(isDay(begin) ? begin : today);
  const basis = {
    month,
    household: householdOf(records),
    standards,
    mayBeProvisional: values.provisional === true,
  };
  const tried = !newest && budget.success ? attempt(() => calculate(budget.data, basis)) : undefined;
  const worksheet = newest?.terms.worksheet ?? (tried?.ok ? tried : undefined);
  if (!worksheet) return null;
  const total = { key: 'patientPay', rule: 'POL-32', amount: worksheet.patientPay } as const;
  return (
    <Panel title={`Worksheet for ${formatMonth(newest ? monthOf(newest.begin) : month)}`}>
      <WorksheetTable worksheet={worksheet} lines={newest ? linesOf(newest) : [...worksheet.lines, total]} />
    </Panel>
  );
}

function Shares({ run: { shares }, records }: { run: MonthRun; records: Records }): ReactElement {
  return (
    <>
      {[...shares.entries()].map(([place, { providerId, amount }]) => (
        <Text key={place} size="xs" c="dimmed">
          {shares.length > 1 && `${formatMoney(amount)} `}to {providerName(records, providerId)}
        </Text>
      ))}
    </>
  );
}

export function Consequences(props: Props): ReactElement {
  const { outcome, values, records } = props;
  const runs = outcome.ok ? monthChanges(records, outcome.after) : [];
  const providers = new Set(
    [...activeSegments(records).slice(-1), ...runs.flatMap(({ shares }) => shares)].map(
      ({ providerId }) => providerId,
    ),
  );
  const namesProviders = providers.size > 1 || activeSegments(records).length === 0;
  return (
    <>
      {Boolean(values.budget) && <LiveWorksheet {...props} />}
      <Panel title="What will happen">
        {!outcome.ok && (
          <Text size="sm" c="dimmed">
            This fills in once the form can be saved.
          </Text>
        )}
        {runs.length > 0 && (
          <DataTable
            label="Amounts by month"
            rows={runs}
            keyOf={({ first }) => first}
            columns={[
              {
                heading: 'Months',
                cell: (run) => (
                  <>
                    {monthsInWords(run)}
                    {namesProviders && <Shares run={run} records={records} />}
                  </>
                ),
              },
              { heading: 'Now', kind: 'figure', cell: ({ before }) => amountOrNone(before) },
              { heading: 'After saving', kind: 'figure', cell: ({ after }) => <b>{amountOrNone(after)}</b> },
            ]}
          />
        )}
        {outcome.ok &&
          outcome.result.notes.map((note) => (
            <FindingCallout key={note.message} finding={note} tone="plain" />
          ))}
        {outcome.ok && <LettersFallingDue before={records} after={outcome.after} />}
      </Panel>
    </>
  );
}
