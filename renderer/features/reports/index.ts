import { IconReportAnalytics } from '@tabler/icons-react';
import type { Screens } from '../../components/screens';
import { ReportsPage } from './reports-page';

export const reportsScreens: Partial<Screens> = {
  rail: [{ path: '/reports', label: 'Reports', icon: IconReportAnalytics }],
  pages: [{ path: '/reports', Screen: ReportsPage }],
};
