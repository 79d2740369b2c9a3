import type { ReactElement } from 'react';
import { TabbedPage } from '../../components/tabbed-page';
import { HeadquartersTrail } from './headquarters-trail';
import { OfficeTrail } from './office-trail';

const TABS = [
  { path: 'offices', label: 'In the offices', View: OfficeTrail },
  { path: 'headquarters', label: 'At headquarters', View: HeadquartersTrail },
];

export const AuditPage = (): ReactElement => <TabbedPage title="Audit trail" path="/audit" tabs={TABS} />;
