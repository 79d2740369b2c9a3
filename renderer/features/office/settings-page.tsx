import type { ReactElement } from 'react';
import { Navigate, useParams } from 'react-router';
import { Page } from '../../components/page';
import { useSession } from '../../components/session';
import { TabLinks } from '../../components/tab-links';

export function SettingsPage(): ReactElement {
  const { settings } = useSession().screens;
  const { tab } = useParams();
  const current = settings.find(({ path }) => path === tab);
  if (!current) return <Navigate to={`/settings/${settings[0]?.path}`} replace />;
  return (
    <Page title="Settings">
      <TabLinks
        label="Parts of the settings"
        tabs={settings.map(({ path, label }) => ({ to: `/settings/${path}`, label }))}
      />
      <current.View />
    </Page>
  );
}

/** What follows a tab's own address, such as the id of the worker being changed. */
export const useSettingsDetail = (): string => useParams()['*'] ?? '';
