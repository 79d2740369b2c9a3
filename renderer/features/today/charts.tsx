import '@mantine/charts/styles.css';
import { BarChart, type BarChartProps } from '@mantine/charts';
import isEqual from 'fast-deep-equal';
import { memo, type ReactElement } from 'react';
import { useNavigate } from 'react-router';
import type { Bar } from './overview';

const [PLAIN, LATE] = ['var(--plain-ink)', 'var(--problem-ink)'];

// The table beside each chart gives every figure and every link, to the keyboard and to a screen reader too.
const LOOK = {
  h: '100%',
  withTooltip: false,
  accessibilityLayer: false,
  tickLine: 'none',
  gridColor: 'var(--line)',
  textColor: 'var(--mantine-color-dimmed)',
  maxBarWidth: 30,
} satisfies Partial<BarChartProps>;

/** With a `labelWidth` the bars lie on their sides, to leave that much room for long labels. */
export type ChartProps = { bars: Bar[]; labelWidth?: number };

function Bars({ bars, labelWidth }: ChartProps): ReactElement {
  const isLying = labelWidth !== undefined;
  const navigate = useNavigate();
  const data = bars.map(({ label, count, isLate }) => ({ label, count, color: isLate ? LATE : PLAIN }));
  const names = {
    interval: 0,
    tickFormatter: (_: string, place: number) =>
      // The chart would break a label at its spaces, and run it into the next.
      (bars[place]?.tick ?? bars[place]?.label ?? '').replaceAll(' ', '\u00a0'),
  };
  return (
    <BarChart
      {...LOOK}
      data={data}
      dataKey="label"
      series={[{ name: 'count', color: PLAIN }]}
      orientation={isLying ? 'vertical' : 'horizontal'}
      gridAxis="none"
      withBarValueLabel
      valueFormatter={(count) => count.toLocaleString('en-US')}
      withXAxis={!isLying}
      withYAxis={isLying}
      xAxisProps={isLying ? undefined : names}
      yAxisProps={isLying ? { ...names, width: labelWidth } : undefined}
      barChartProps={{ margin: { top: isLying ? 0 : 20, right: isLying ? 48 : 0, bottom: 0, left: 0 } }}
      barProps={{ onClick: (_, place) => navigate(bars[place]?.to ?? '') }}
    />
  );
}

/** Most saves change no figure, and drawing is slow. */
export const Chart = memo(Bars, isEqual);
