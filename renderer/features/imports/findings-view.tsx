import { errorReport } from '@shared/imports';
import type { Matching } from '@shared/tables';
import { type ReactElement, useMemo } from 'react';
import { ReportView } from '../../components/report-view';
import { useToday } from '../../components/session';
import { ColumnsPanel } from './columns-panel';
import { RowsPanel } from './rows-panel';
import type { Findings } from './use-import';
import { Verdict } from './verdict';

type Props = { findings: Findings; onMatch(matching: Matching): void; onLoad(): void };

export function FindingsView({ findings, onMatch, onLoad }: Props): ReactElement {
  const today = useToday();
  const { file, reading, isTrial } = findings;
  const { layout } = reading;
  const columns = useMemo(() => file.kind.columns(today), [file, today]);
  const report = useMemo(() => {
    const { faults, tally, excerpt, reading, file, isTrial } = findings;
    if (faults.length === 0 || reading.isRefused) return undefined;
    return errorReport(faults, tally, excerpt, {
      subtitle: `${file.kind.label}, ${isTrial ? 'preview of' : 'from'} ${file.name}`,
      date: today,
      // A kind's first column says whom a row is about.
      keyPlace: reading.layout?.matching.indexOf(Object.keys(columns)[0]) ?? -1,
    });
  }, [findings, columns, today]);

  return (
    <>
      <Verdict findings={findings} columns={columns} onLoad={onLoad} />
      {isTrial && layout && layout.headings.length > 0 && (
        <ColumnsPanel key={JSON.stringify(layout)} layout={layout} columns={columns} onMatch={onMatch} />
      )}
      {report && <ReportView report={report} />}
      {isTrial && <RowsPanel findings={findings} columns={columns} />}
    </>
  );
}
