import { Box, Text } from '@mantine/core';
import { providerName } from '@shared/features/level-of-care';
import { activeSegments } from '@shared/features/patient-pay';
import { type Cents, formatMoney } from '@shared/kernel/money';
import type { Records } from '@shared/kernel/records';
import { type ComponentType, lazy, type ReactElement, Suspense, useDeferredValue } from 'react';
import { DataTable } from '../../components/data-table';
import { type MonthAmounts, type MonthRun, monthByMonth, monthsInWords } from './month-changes';

const MONTHS_CHARTED = 12;

type ChartProps = { months: MonthAmounts[] };

// The chart library is large, and few screens need it. Should it fail to load, the table says it all.
const MonthChart = lazy<ComponentType<ChartProps>>(() =>
  import('./month-chart').then(
    (loaded) => ({ default: loaded.MonthChart }),
    () => ({ default: () => null }),
  ),
);

function Chart({ months }: ChartProps): ReactElement {
  const drawn = useDeferredValue(months);
  return (
    <Box h={130} role="img" aria-label="Chart of patient pay by month. The table below gives its figures.">
      <Suspense>
        <MonthChart months={drawn} />
      </Suspense>
    </Box>
  );
}

const amountOrNone = (amount: Cents | undefined): string =>
  amount === undefined ? 'None' : formatMoney(amount);

/** The amounts before and after an action, with why each month differs. */
export function ComingMonths({ runs, records }: { runs: MonthRun[]; records: Records }): ReactElement {
  const segments = activeSegments(records);
  const payees = [...segments.slice(-1), ...runs.flatMap(({ shares }) => shares)];
  const namesProviders =
    new Set(payees.map(({ providerId }) => providerId)).size > 1 || segments.length === 0;
  // A provider is named once, and again only where that changes.
  const payeesOf = (run: MonthRun): string[] => {
    const { shares } = run;
    const earlier = runs[runs.indexOf(run) - 1]?.shares;
    const goesOn =
      earlier?.length === 1 && shares.length === 1 && earlier[0]?.providerId === shares[0]?.providerId;
    return (namesProviders && !goesOn ? shares : []).map(
      ({ providerId, amount }) =>
        `${shares.length > 1 ? `${formatMoney(amount)} ` : ''}to ${providerName(records, providerId)}`,
    );
  };
  const months = monthByMonth(runs, MONTHS_CHARTED);
  const isWorthCharting =
    months.filter(({ after }) => after !== undefined).length > 1 &&
    months.some(({ before, after }) => before || after);
  return (
    <>
      {isWorthCharting && <Chart months={months} />}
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
                {[...[...payeesOf(run), ...run.causes].entries()].map(([place, text]) => (
                  <Text key={place} size="xs" c="dimmed">
                    {text}
                  </Text>
                ))}
              </>
            ),
          },
          { heading: 'Now', kind: 'figure', cell: ({ before }) => amountOrNone(before) },
          { heading: 'After saving', kind: 'figure', cell: ({ after }) => <b>{amountOrNone(after)}</b> },
        ]}
      />
    </>
  );
}
