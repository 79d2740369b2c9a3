import { Text } from '@mantine/core';
import { providerName } from '@shared/features/level-of-care';
import { activeSegments } from '@shared/features/patient-pay';
import { type Cents, formatMoney } from '@shared/kernel/money';
import type { Records } from '@shared/kernel/records';
import type { ReactElement } from 'react';
import { DataTable } from '../../components/data-table';
import { FindingCallout } from '../../components/findings';
import { Panel } from '../../components/page';
import { LettersFallingDue } from '../letters';
import { LiveWorksheet, type PreviewProps } from './live-worksheet';
import { type MonthRun, monthChanges, monthsInWords } from './month-changes';

const amountOrNone = (amount: Cents | undefined): string =>
  amount === undefined ? 'None' : formatMoney(amount);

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

export function Consequences(props: PreviewProps): ReactElement {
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
