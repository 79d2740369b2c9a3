import type { ReactElement } from 'react';
import { CASES_PATH } from '../../components/screens';
import { useSession } from '../../components/session';
import { TabbedPage } from '../../components/tabbed-page';

export function CasesPage(): ReactElement {
  return <TabbedPage title="Cases" path={CASES_PATH} tabs={useSession().screens.caseLists} />;
}
