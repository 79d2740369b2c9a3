import { Text } from '@mantine/core';
import { daysOf, figureText, gapsOf } from '@shared/features/office';
import { isDeadline } from '@shared/kernel/deadline-rules';
import { byBegin, formatPeriod, type Period } from '@shared/kernel/period';
import { isUnconfirmed } from '@shared/kernel/standards';
import type { ReactElement, ReactNode } from 'react';
import { DataTable } from '../../components/data-table';
import { Panel } from '../../components/page';
import { useStandards } from '../../components/session';
import { Tag } from '../../components/tone';
import { DeadlineFacts } from './deadline-facts';
import type { Figure, Series } from './standard-series';

export const ORIGINS: Record<Figure['origin'], string> = {
  shipped: 'Came with Countyline',
  statewide: 'From headquarters',
  office: 'Entered here',
};

function About({ figure: { row, origin, replaced } }: { figure: Figure }): ReactElement {
  return (
    <>
      {origin !== 'shipped' && <Tag>{ORIGINS[origin]}</Tag>}{' '}
      {isUnconfirmed(row) && <Tag tone="caution">Unconfirmed</Tag>}{' '}
      {replaced !== 'none' && <Tag>{replaced === 'all' ? 'Replaced' : 'Partly replaced'}</Tag>}
      <Text size="xs" c="dimmed" style={{ overflowWrap: 'anywhere' }}>
        {origin === 'shipped' && `${ORIGINS.shipped}. `}
        {isUnconfirmed(row) && 'Known only at second hand: '}
        {row.source}
      </Text>
    </>
  );
}

type Props = { series: Series; action?: ReactNode; children?: ReactNode };

/** Every figure of one series and the gaps between them, newest first. */
export function SeriesFigures({ series, action, children }: Props): ReactElement {
  const rows: (Period & { figure?: Figure })[] = [
    ...series.figures.map((figure) => ({ ...daysOf(figure.row), figure })),
    ...gapsOf(series, useStandards()).filter(({ end }) => end !== null),
  ].sort((a, b) => byBegin(b, a));
  return (
    <Panel title={series.label} actions={action}>
      {children}
      {isDeadline(series.name) && <DeadlineFacts name={series.name} />}
      <DataTable
        label="Figures by date"
        rows={rows}
        keyOf={(row) => String(rows.indexOf(row))}
        isFaded={({ figure }) => figure?.replaced === 'all'}
        columns={[
          {
            heading: 'Dates and source',
            cell: (row) => (
              <>
                {formatPeriod(row)} {row.figure ? <About figure={row.figure} /> : <Tag>Not on file</Tag>}
              </>
            ),
          },
          { heading: 'Figure', kind: 'figure', cell: ({ figure }) => figure && figureText(figure.row) },
        ]}
      />
    </Panel>
  );
}
