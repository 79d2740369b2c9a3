import { Anchor, Box, Grid, SimpleGrid, Text } from '@mantine/core';
import { countByWorker } from '@shared/features/reassign';
import { dayInWords, formatMonth } from '@shared/kernel/calendar';
import type { Worker } from '@shared/kernel/office';
import { type ComponentType, lazy, type ReactElement, type ReactNode, Suspense } from 'react';
import { Link } from 'react-router';
import { type Column, DataTable } from '../../components/data-table';
import { useGathered } from '../../components/gathering';
import { LinkButton, ROW_BUTTON } from '../../components/links';
import { Empty, Page, Panel } from '../../components/page';
import { useMay, useOffice, useSnapshot, useUses } from '../../components/session';
import { type Case, officeCases, REASSIGN_PATH, reassignPath, workerLabel, workersAmong } from '../reassign';
import type { ChartProps } from './charts';
import { lastMonthAhead, REDETERMINATIONS, RENEWALS, type Rows } from './choice';
import { type Figure, levelBars, renewalBars, type Workload, workloadFinder } from './overview';
import { PATHS } from './paths';
import { useRows } from './use-agenda';

const TITLE = 'Caseload overview';
const HEADINGS: Record<Exclude<keyof Workload, 'renewals'>, string> = {
  members: 'Members',
  inCare: 'In care',
  open: 'Open tasks',
  late: 'Late',
};

// The chart library is large, and few screens need it. Should it fail to load, the tables say it all.
const LazyChart = lazy<ComponentType<ChartProps>>(() =>
  import('./charts').then(
    (loaded) => ({ default: loaded.Chart }),
    () => ({ default: () => null }),
  ),
);

function Chart({ of, h, ...props }: ChartProps & { of: string; h: number }): ReactElement {
  return (
    <Box h={h} role="img" aria-label={`Chart of ${of}. The table gives its figures.`}>
      <Suspense>
        <LazyChart {...props} />
      </Suspense>
    </Box>
  );
}

function figureLink({ count, to }: Figure, about: string): ReactNode {
  const text = count.toLocaleString('en-US');
  if (count === 0) return text;
  return (
    <Anchor
      component={Link}
      to={to}
      inherit
      fw={700}
      display="inline-block"
      miw={24}
      mih={24}
      aria-label={`${about}: ${text}`}
    >
      {text}
    </Anchor>
  );
}

function Workers({ cases, rows }: { cases: readonly Case[]; rows: Rows }): ReactElement {
  const { today, reference } = useSnapshot();
  const hasCare = useUses('long-term-care');
  const yearly = hasCare ? RENEWALS : REDETERMINATIONS;
  const headings = { ...HEADINGS, renewals: `${yearly} ahead` };
  const workloadOf = workloadFinder(cases, rows, today, yearly);
  const office = workloadOf('');
  const loads = workersAmong(reference, countByWorker(cases)).map((worker) => ({
    ...worker,
    ...workloadOf(worker.id),
  }));
  const names = (Object.keys(headings) as (keyof Workload)[]).filter((name) => hasCare || name !== 'inCare');
  const figures = names.map(
    (name): Column<Worker & Workload> => ({
      heading: headings[name],
      kind: 'figure',
      cell: (load) => figureLink(load[name], `${load.name}, ${headings[name]}`),
      footer: figureLink(office[name], `The office, ${headings[name]}`),
    }),
  );
  return (
    <Panel title="Workers">
      <Grid gap="lg" align="center">
        <Grid.Col span={{ base: 12, md: 7.5 }}>
          <DataTable
            label="Workers"
            rows={loads}
            keyOf={({ id }) => id}
            columns={[
              { heading: 'Worker', cell: workerLabel, footer: 'The office' },
              ...figures,
              {
                heading: 'Actions',
                kind: 'actions',
                cell: ({ id, name, members }) =>
                  members.count > 0 && (
                    <LinkButton
                      {...ROW_BUTTON}
                      to={reassignPath(id)}
                      aria-label={`Reassign the cases of ${name}`}
                    >
                      Reassign
                    </LinkButton>
                  ),
              },
            ]}
          />
        </Grid.Col>
        <Grid.Col span={{ base: 12, md: 4.5 }}>
          <Chart
            of="members by worker"
            h={38 * loads.length}
            labelWidth={150}
            bars={loads.map(({ name, members }) => ({ label: name, ...members }))}
          />
        </Grid.Col>
      </Grid>
      <Text size="xs" c="dimmed">
        {yearly} ahead are due through {formatMonth(lastMonthAhead(today))}. A task of the whole office, such
        as a standard to enter, counts for every worker.
      </Text>
    </Panel>
  );
}

type ChartPanelProps = ChartProps & { title: string; what: string; counts: string; h: number };

function ChartPanel({ title, what, counts, ...chart }: ChartPanelProps): ReactElement {
  return (
    <Panel title={title}>
      <Chart of={title.toLowerCase()} {...chart} />
      <DataTable
        label={title}
        rows={chart.bars}
        keyOf={({ label }) => label}
        columns={[
          { heading: what, cell: ({ label }) => label },
          { heading: counts, kind: 'figure', cell: (bar) => figureLink(bar, `${bar.label}, ${counts}`) },
        ]}
      />
    </Panel>
  );
}

function Overview(): ReactElement {
  const [{ today }, office, cases, rows] = [useSnapshot(), useOffice(), useGathered(officeCases), useRows()];
  const [levels, hasCare] = [levelBars(cases), useUses('long-term-care')];
  const yearly = [hasCare && RENEWALS, useUses('cases') && REDETERMINATIONS].filter((kind) => kind !== false);
  const height = Math.max(170, 19 * levels.length);
  const reassign = cases.length > 0 && (
    <LinkButton to={REASSIGN_PATH} size="xs">
      Reassign cases
    </LinkButton>
  );
  return (
    <Page title={TITLE} lead={`${dayInWords(today)} · ${office.name}`} actions={reassign}>
      {cases.length === 0 ? (
        <Empty action={<LinkButton to="/members">Go to Members</LinkButton>}>There are no cases yet.</Empty>
      ) : (
        <>
          <Workers cases={cases} rows={rows} />
          <SimpleGrid cols={{ base: 1, md: 2 }}>
            {hasCare && (
              <ChartPanel
                title="Members by level of care"
                what="Level of care"
                counts="Members"
                bars={levels}
                labelWidth={260}
                h={height}
              />
            )}
            {yearly.map((kind) => (
              <ChartPanel
                key={kind}
                title={`${kind} by month`}
                what="Due"
                counts={kind}
                bars={renewalBars(rows, today, kind)}
                h={height}
              />
            ))}
          </SimpleGrid>
        </>
      )}
    </Page>
  );
}

export function OverviewPage(): ReactElement {
  if (useMay('members.reassign')) return <Overview />;
  return (
    <Page title={TITLE}>
      <Empty action={<LinkButton to={PATHS.today}>Go to Today</LinkButton>}>
        This page is for supervisors.
      </Empty>
    </Page>
  );
}
