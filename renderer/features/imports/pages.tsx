import type { ReactElement } from 'react';
import { Page } from '../../components/page';
import { FILES_PATH } from '../../components/screens';
import { TabbedPage } from '../../components/tabbed-page';
import { ExportTab } from './export-tab';
import { ImportTab } from './import-tab';

const TABS = [
  { path: 'import', label: 'Import', View: ImportTab },
  { path: 'export', label: 'Export', View: ExportTab },
];

export const FilesPage = (): ReactElement => (
  <TabbedPage title="Import and export" path={FILES_PATH} tabs={TABS} />
);

export const StatewideImportPage = (): ReactElement => (
  <Page
    title="Import"
    lead="Loading into an office needs the line. Its workstations get the records at their next sync."
  >
    <ImportTab />
  </Page>
);
