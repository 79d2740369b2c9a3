import type { ReactElement } from 'react';
import { useParams } from 'react-router';
import { useSession } from '../../components/session';
import { TabbedPage } from '../../components/tabbed-page';

export function SettingsPage(): ReactElement {
  return <TabbedPage title="Settings" path="/settings" tabs={useSession().screens.settings} />;
}

/** What follows a tab's own address, such as the id of the worker being changed. */
export const useSettingsDetail = (): string => useParams()['*'] ?? '';
