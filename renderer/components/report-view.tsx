import { Box, Text, Title } from '@mantine/core';
import {
  aboutReport,
  CONFIDENTIAL,
  countInWords,
  END_MARK,
  inOrder,
  NO_ROWS,
  type Report,
  type ReportTable,
} from '@shared/reports';
import { Fragment, type ReactElement, useMemo, useState } from 'react';
import { type Column, DataTable } from './data-table';
import { formatTime } from './instants';
import { Empty, Panel } from './page';
import { ReportOutputs } from './report-outputs';
import { ReportTableView, type Spot } from './report-table';
import { memberPath } from './screens';
import { Callout, Tag } from './tone';
import { useWork } from './use-work';

/** The reader's spot in the report's own table, and then in each section. */
export type Spots = readonly (Spot | undefined)[];

type Props = {
  /** Keep it the same object between renders. */
  report: Report;
  /** For a page whose own title is the report's name. */
  isNamed?: boolean;
  pathOf?(memberId: string): string;
  /** For a page that keeps them in its address. */
  keeping?: [Spots, (spots: Spots) => void];
};

const COUNT_COLUMNS: Column<{ label: string; count: number }>[] = [
  { heading: 'Counted', cell: ({ label }) => label },
  { heading: 'Count', kind: 'figure', cell: ({ count }) => count.toLocaleString('en-US') },
];

function arranged(report: Report, spots: Spots): Report {
  const sorted = <Table extends ReportTable>(table: Table, spot: Spot | undefined): Table =>
    spot?.order ? inOrder(table, spot.order) : table;
  const sections = report.sections?.map((section, index) => sorted(section, spots[index + 1]));
  return { ...sorted(report, spots[0]), sections };
}

/** Paper and files have the rows in the order that the screen has them. */
export function ReportView({ report: given, isNamed, pathOf = memberPath, keeping }: Props): ReactElement {
  const work = useWork();
  const own = useState<Spots>([]);
  const [spots, setSpots] = keeping ?? own;
  const timed = useMemo(() => ({ ...given, time: given.time ?? formatTime(Date.now()) }), [given]);
  const report = useMemo(() => arranged(timed, spots), [timed, spots]);
  const { name, subtitle, columns, rows, coverage, warning, sections = [], counts = [], notes = [] } = report;

  const tableAt = (place: number, label: string, table: ReportTable): ReactElement => (
    <ReportTableView
      label={label}
      table={table}
      pathOf={pathOf}
      spot={spots[place] ?? {}}
      onSpot={(spot) => setSpots(Object.assign([...spots], { [place]: spot }))}
    />
  );
  const about = [!isNamed && subtitle, rows.length > 0 && countInWords(rows), aboutReport(report), coverage];

  return (
    <Panel title={isNamed ? subtitle : name} actions={<ReportOutputs report={report} work={work} />}>
      <Text size="sm" c="dimmed">
        {!report.isAnonymous && <Tag>{CONFIDENTIAL}</Tag>} {about.filter(Boolean).join(' · ')}
      </Text>
      {work.outcome}
      {warning && <Callout tone="problem">{warning}</Callout>}
      {columns.length > 0 && (rows.length === 0 ? <Empty>{NO_ROWS}</Empty> : tableAt(0, name, report))}
      {sections.map((section, index) => (
        <Fragment key={section.title}>
          <Title order={3} mt="sm">
            {section.title}
          </Title>
          {section.rows.length === 0 ? (
            <Text size="sm">None.</Text>
          ) : (
            tableAt(index + 1, section.title, section)
          )}
        </Fragment>
      ))}
      {counts.length > 0 && (
        <Box maw="32rem">
          <DataTable label="Counts" rows={counts} keyOf={({ label }) => label} columns={COUNT_COLUMNS} />
        </Box>
      )}
      {notes.map((note) => (
        <Text key={note} size="sm" maw="60rem">
          {note}
        </Text>
      ))}
      <Text size="xs" c="dimmed" ta="center">
        {END_MARK}
      </Text>
    </Panel>
  );
}
