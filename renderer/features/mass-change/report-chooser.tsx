import { Chip, Group } from '@mantine/core';
import type { Report } from '@shared/reports';
import { type ReactElement, useState } from 'react';
import { ReportView } from '../../components/report-view';

/** One report at a time, beginning with the first that has rows. */
export function ReportChooser({ reports }: { reports: readonly Report[] }): ReactElement {
  const [wanted, setWanted] = useState<string>();
  const shown =
    reports.find(({ name }) => name === wanted) ?? reports.find(({ rows }) => rows.length > 0) ?? reports[0];
  return (
    <>
      <Chip.Group value={shown?.name} onChange={setWanted}>
        <Group gap={6} role="radiogroup" aria-label="Report">
          {reports.map(({ name, rows }) => (
            <Chip name="report" key={name} value={name} size="xs">
              {name} {rows.length.toLocaleString('en-US')}
            </Chip>
          ))}
        </Group>
      </Chip.Group>
      {shown && <ReportView key={shown.name} report={shown} />}
    </>
  );
}
