import type { ReactElement } from 'react';
import { LinkButton } from '../../components/links';
import { useMay, useUses } from '../../components/session';
import { TabbedPage } from '../../components/tabbed-page';
import { ReportsTab } from './reports-tab';
import { RunTab } from './run-tab';
import { useReach } from './use-reach';

const RUN = { path: 'run', label: 'Preview and run', View: RunTab };
const REPORTS = { path: 'reports', label: 'Results', View: ReportsTab };

export function MassChangePage(): ReactElement {
  const tabs = useMay('patientPay.massChange') ? [RUN, REPORTS] : [REPORTS];
  return <TabbedPage title="Mass change" path={useReach().path} tabs={tabs} />;
}

export function MassChangeButton(): ReactElement | null {
  const { path } = useReach();
  if (!useUses('long-term-care')) return null;
  return (
    <LinkButton to={path} variant="default">
      Mass change
    </LinkButton>
  );
}
