import { Button, Text } from '@mantine/core';
import {
  aboutReport,
  cellText,
  findTotals,
  findWhyNoPdf,
  inOrder,
  isFigure,
  NO_ROWS,
  type Report,
  type ReportOrder,
  type ReportRow,
} from '@shared/reports';
import type { ReportFormat } from '@shared/reports/report-file';
import { type ReactElement, useMemo, useState } from 'react';
import { printPdfs } from '../printing';
import { StoreError } from '../store';
import { type Column, DataTable } from './data-table';
import { saveAndTell } from './files';
import { TextLink } from './links';
import { Empty, Panel } from './page';
import { memberPath } from './screens';
import { type Session, useSession } from './session';
import { type Told, useWork } from './use-work';

type Output = { label: string; format: ReportFormat; send: typeof save };
type KeyedRow = ReportRow & { key: string };

async function save({ platform }: Session, bytes: Uint8Array, name: string): Promise<Told> {
  return saveAndTell(
    platform,
    { name, bytes },
    'The report was saved. The file is not encrypted, so keep it safe.',
  );
}

/** Through the system's dialog, since the letters' printer may hold letterhead. */
async function print({ platform }: Session, bytes: Uint8Array): Promise<Told> {
  const { outcome } = await printPdfs({
    pdfs: [bytes],
    platform,
    printer: null,
    duplex: false,
    offset: { x: 0, y: 0 },
  });
  if (outcome.status === 'failed') throw new StoreError(`${outcome.reason} The report can be saved as PDF.`);
  return outcome.status === 'unknown'
    ? { tone: 'problem', text: 'The printer did not answer. Check what came out.' }
    : undefined;
}

const OUTPUTS: Output[] = [
  { label: 'Print', format: 'pdf', send: print },
  { label: 'Save PDF', format: 'pdf', send: save },
  { label: 'Save Excel', format: 'xlsx', send: save },
  { label: 'Save CSV', format: 'csv', send: save },
];

/** The first cell of a row is its link to the member. */
function columnsOf(report: Report): Column<KeyedRow>[] {
  const totals = findTotals(report);
  return report.columns.map((column, index) => ({
    heading: column.heading,
    kind: isFigure(column) ? 'figure' : column.kind === 'text' ? undefined : 'tight',
    footer: cellText(totals?.[index], column),
    cell({ memberId, cells }) {
      const text = cellText(cells[index], column);
      return index === 0 && memberId && text ? <TextLink to={memberPath(memberId)}>{text}</TextLink> : text;
    },
  }));
}

/** Paper and files have the rows in the order that the screen has them. Keep `report` the same object between renders. */
export function ReportView({ report }: { report: Report }): ReactElement {
  const session = useSession();
  const work = useWork();
  const [order, setOrder] = useState<ReportOrder>();
  const [chosen, setChosen] = useState<Output>();
  const sorted = useMemo(() => (order ? inOrder(report, order) : report), [report, order]);
  const rows = useMemo(() => sorted.rows.map((row, index) => ({ ...row, key: String(index) })), [sorted]);
  const columns = useMemo(() => columnsOf(report), [report]);

  async function produce({ format, send }: Output): Promise<Told> {
    const whyNot = format === 'pdf' && findWhyNoPdf(report);
    if (whyNot) return { tone: 'problem', text: whyNot };
    const bytes = await session.pdfMaker.reportFile(sorted, format);
    return send(session, bytes, `${report.name} ${report.date}.${format}`);
  }

  const actions = OUTPUTS.map((output) => (
    <Button
      key={output.label}
      variant="default"
      size="xs"
      loading={work.isBusy && output === chosen}
      disabled={work.isBusy}
      onClick={() => {
        setChosen(output);
        work.start(() => produce(output));
      }}
    >
      {output.label}
    </Button>
  ));

  return (
    <Panel title={report.name} actions={actions}>
      <Text size="sm" c="dimmed">
        {report.subtitle} · {aboutReport(report)}
      </Text>
      {work.outcome}
      {rows.length === 0 ? (
        <Empty>{NO_ROWS}</Empty>
      ) : (
        <DataTable
          label={report.name}
          rows={rows}
          columns={columns}
          keyOf={({ key }) => key}
          order={order}
          onOrder={setOrder}
        />
      )}
    </Panel>
  );
}
