import '@mantine/charts/styles.css';
import { BarChart } from '@mantine/charts';
import { monthName } from '@shared/kernel/calendar';
import { type Cents, formatMoney } from '@shared/kernel/money';
import isEqual from 'fast-deep-equal';
import { memo, type ReactElement } from 'react';
import type { MonthAmounts } from './month-changes';

const NOW = { name: 'before', label: 'Now', color: 'var(--mantine-color-gray-6)' };
const AFTER = { name: 'after', label: 'After saving', color: 'var(--plain-ink)' };

const inDollars = (amount: Cents): string => formatMoney(Math.round(amount)).replace(/\.00$/, '');

function Bars({ months }: { months: MonthAmounts[] }): ReactElement {
  const isChange = months.some(({ before }) => before !== undefined);
  return (
    <BarChart
      h="100%"
      data={months}
      dataKey="month"
      series={isChange ? [NOW, AFTER] : [AFTER]}
      withLegend={isChange}
      legendProps={{ height: 26 }}
      styles={{
        legend: { padding: 0 },
        legendItem: { paddingBlock: 0 },
        legendItemName: { fontSize: 'var(--mantine-font-size-xs)' },
      }}
      // The table beside it gives every figure, to the keyboard and to a screen reader too.
      withTooltip={false}
      accessibilityLayer={false}
      tickLine="none"
      gridColor="var(--line)"
      maxBarWidth={28}
      barChartProps={{ barGap: 1, margin: { top: isChange ? 0 : 8, right: 0, bottom: 0, left: 0 } }}
      xAxisProps={{
        interval: 'equidistantPreserveStart',
        minTickGap: 2,
        height: 24,
        tickMargin: 0,
        tickFormatter: (month) => monthName(month).slice(0, 3),
      }}
      yAxisProps={{ width: 58, tickCount: 3, allowDecimals: false, tickFormatter: inDollars }}
    />
  );
}

/** Most keystrokes change no amount, and drawing is slow. */
export const MonthChart = memo(Bars, isEqual);
