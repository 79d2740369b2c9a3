import { IconReportAnalytics } from '@tabler/icons-react';
import type { Screens } from '../../components/screens';
import { ReportPage } from './report-page';
import { ReportsPage } from './reports-page';
import { SSI_GROUP_PATH, SsiGroupPage } from './ssi-group-page';

export { reportPath } from './address';

export const reportsScreens: Partial<Screens> = {
  rail: [{ path: '/reports', label: 'Reports', icon: IconReportAnalytics }],
  pages: [
    { path: '/reports', Screen: ReportsPage },
    { path: '/reports/:code', Screen: ReportPage },
    { only: 'headquarters', module: 'long-term-care', path: SSI_GROUP_PATH, Screen: SsiGroupPage },
  ],
};
