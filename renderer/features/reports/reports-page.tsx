import { Text } from '@mantine/core';
import { REPORTS } from '@shared/features';
import { usedBy } from '@shared/kernel/packs';
import { REPORT_FAMILIES, type ReportDefinition } from '@shared/reports';
import type { ReactElement } from 'react';
import { ImportButton, TextLink } from '../../components/links';
import { Page, Panel } from '../../components/page';
import { useIsHeadquarters, useOffice } from '../../components/session';
import { MassChangeButton } from '../mass-change';
import { reportPath } from './address';
import classes from './reports.module.css';

const ACTIONS = (
  <>
    <ImportButton>Import and export</ImportButton>
    <MassChangeButton />
  </>
);

function Entry({ code, name, about }: ReportDefinition): ReactElement {
  return (
    <li>
      <div className={classes.name}>
        <TextLink to={reportPath(code)}>{name}</TextLink>
        <Text span size="xs" c="dimmed">
          {code}
        </Text>
      </div>
      <Text size="sm" c="dimmed">
        {about}
      </Text>
    </li>
  );
}

export function ReportsPage(): ReactElement {
  const own = usedBy(useOffice(), REPORTS);
  const lead = useIsHeadquarters()
    ? 'Each runs for the whole state or one office, on what the offices have sent.'
    : "Each runs on this office's records, with no need of a line.";
  return (
    <Page title="Reports" lead={lead} actions={ACTIONS}>
      {REPORT_FAMILIES.map((family) => {
        const reports = own.filter((report) => report.family === family);
        return (
          reports.length > 0 && (
            <Panel key={family} title={family}>
              <ul className={classes.directory}>
                {reports.map((report) => (
                  <Entry key={report.code} {...report} />
                ))}
              </ul>
            </Panel>
          )
        );
      })}
    </Page>
  );
}
