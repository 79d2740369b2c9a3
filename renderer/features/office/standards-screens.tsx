import { Text } from '@mantine/core';
import { daysOf, STATEWIDE_STANDARDS } from '@shared/features/office';
import { firstDayOf, formatDay, monthAfter } from '@shared/kernel/calendar';
import { formatPeriod } from '@shared/kernel/period';
import { STANDARDS } from '@shared/kernel/standard-names';
import { isUnconfirmed } from '@shared/kernel/standards';
import { type ReactElement, type ReactNode, useMemo, useState } from 'react';
import { Navigate, useParams } from 'react-router';
import { ChoiceButton, DataTable } from '../../components/data-table';
import { HistoryList } from '../../components/history-list';
import { LinkButton } from '../../components/links';
import { Page, Panel } from '../../components/page';
import { useMay, useReference, useStandards, useToday } from '../../components/session';
import { SideBySide } from '../../components/side-by-side';
import { TabLinks } from '../../components/tab-links';
import { Tag } from '../../components/tone';
import { EnterStandardForm, PublishStandardForm } from './standard-forms';
import { type Figure, type Series, seriesOf, valueText } from './standard-series';

const ORIGINS: Record<Figure['origin'], string> = {
  shipped: 'Came with Countyline',
  statewide: 'From headquarters',
  office: 'Entered here',
};

function Outlook({ series: { name, key } }: { series: Series }): ReactElement | null {
  const [standards, today] = [useStandards(), useToday()];
  const now = standards.find(name, today, key);
  if (!now) return <Tag tone="problem">Not on file</Tag>;
  const runsOut = now.through && !standards.find(name, firstDayOf(monthAfter(today)), key);
  return runsOut ? <Tag tone="caution">Runs out {formatDay(now.through ?? today)}</Tag> : null;
}

function Figures({ series, action }: { series: Series; action?: ReactNode }): ReactElement {
  return (
    <Panel title={series.label} actions={action}>
      <DataTable
        label="Figures by date"
        rows={series.figures}
        keyOf={(figure) => String(series.figures.indexOf(figure))}
        isFaded={({ replaced }) => replaced === 'all'}
        columns={[
          {
            heading: 'Dates and source',
            cell: ({ row, origin, replaced }) => (
              <>
                {formatPeriod(daysOf(row))} {origin !== 'shipped' && <Tag>{ORIGINS[origin]}</Tag>}{' '}
                {isUnconfirmed(row) && <Tag tone="caution">Unconfirmed</Tag>}{' '}
                {replaced !== 'none' && <Tag>{replaced === 'all' ? 'Replaced' : 'Partly replaced'}</Tag>}
                <Text size="xs" c="dimmed" style={{ overflowWrap: 'anywhere' }}>
                  {origin === 'shipped' && `${ORIGINS.shipped}. `}
                  {row.source}
                </Text>
              </>
            ),
          },
          { heading: 'Figure', kind: 'figure', cell: ({ row }) => valueText(row) },
        ]}
      />
    </Panel>
  );
}

type Choosing = { all: Series[]; chosen?: Series; choose(id: string): void; editing?: Series };

/** `editing` is the series that the rest of the address names. The choice outlasts its form. */
function useSeries(isListed: (series: Series) => boolean = () => true): Choosing {
  const [reference, detail] = [useReference(), useParams()['*']];
  const all = useMemo(() => seriesOf(reference), [reference]).filter(isListed);
  const [chosenId, choose] = useState(detail);
  const withId = (wanted?: string): Series | undefined => all.find(({ id }) => id === wanted);
  return { all, chosen: withId(chosenId) ?? all[0], choose, editing: withId(detail) };
}

function StandardsList({ all, chosen, choose, action }: Choosing & { action: ReactNode }): ReactElement {
  const [standards, today] = [useStandards(), useToday()];
  const current = ({ name, key, figures }: Series): Figure | undefined => {
    const inForce = standards.find(name, today, key);
    return figures.find(({ row }) => row === inForce);
  };
  return (
    <SideBySide detail={chosen && <Figures series={chosen} action={action} />}>
      <Panel title="Standards in force today">
        <DataTable
          label="Standards"
          rows={all}
          keyOf={({ id }) => id}
          isChosen={(series) => series === chosen}
          columns={[
            {
              heading: 'Standard',
              cell: (series) => {
                const origin = current(series)?.origin ?? 'shipped';
                return (
                  <>
                    <ChoiceButton isChosen={series === chosen} onChoose={() => choose(series.id)}>
                      {series.label}
                    </ChoiceButton>{' '}
                    {origin !== 'shipped' && <Tag>{ORIGINS[origin]}</Tag>} <Outlook series={series} />
                  </>
                );
              },
            },
            {
              heading: 'Today',
              kind: 'figure',
              cell: (series) => {
                const figure = current(series);
                return figure && valueText(figure.row);
              },
            },
          ]}
        />
      </Panel>
    </SideBySide>
  );
}

/** An office reads the standards, and fills their gaps. */
export function StandardsSettings(): ReactElement {
  const here = '/settings/standards';
  const choosing = useSeries();
  const mayAdd = useMay('standards.add');
  const { chosen, editing } = choosing;
  if (editing) return <EnterStandardForm series={editing} back={here} />;
  const action = mayAdd && chosen?.figures[0]?.row.through && (
    <LinkButton to={`${here}/${chosen.id}`} size="xs">
      Enter a figure
    </LinkButton>
  );
  return <StandardsList {...choosing} action={action} />;
}

const isSwitch = ({ name }: Series): boolean => STANDARDS[name].unit === 'switch';

const TABS = [
  { to: '/standards/figures', label: 'Figures' },
  { to: '/standards/switches', label: 'Rule switches' },
  { to: '/standards/history', label: 'History' },
];

function Publishing({ tab }: { tab: string }): ReactElement {
  const here = `/standards/${tab}`;
  const choosing = useSeries((series) => isSwitch(series) === (tab === 'switches'));
  const mayPublish = useMay('statewide.manage');
  const { chosen, editing } = choosing;
  if (editing)
    return <PublishStandardForm series={editing} back={here} aside={<Figures series={editing} />} />;
  const action = mayPublish && chosen && (
    <LinkButton to={`${here}/${chosen.id}`} size="xs">
      {isSwitch(chosen) ? 'Switch on or off' : 'Publish a figure'}
    </LinkButton>
  );
  return <StandardsList {...choosing} action={action} />;
}

/** Headquarters publishes the standards. */
export function StandardsPage(): ReactElement {
  const reference = useReference();
  const { tab = '' } = useParams();
  if (!TABS.some(({ to }) => to === `/standards/${tab}`)) return <Navigate to="/standards/figures" replace />;
  return (
    <Page title="Standards" lead="What you publish here reaches every office at its next sync.">
      <TabLinks label="Parts of the standards" tabs={TABS} />
      {tab === 'history' ? (
        <Panel title="What headquarters has published">
          <HistoryList subject={STATEWIDE_STANDARDS} records={reference} />
        </Panel>
      ) : (
        <Publishing key={tab} tab={tab} />
      )}
    </Page>
  );
}
