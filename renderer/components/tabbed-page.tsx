import type { ComponentType, ReactElement } from 'react';
import { Navigate, useParams } from 'react-router';
import { Page } from './page';
import { TabLinks } from './tab-links';

type Props = {
  title: string;
  path: string;
  tabs: readonly { path: string; label: string; View: ComponentType }[];
  above?: ReactElement;
};

/** For a route with a `:tab` parameter. */
export function TabbedPage({ title, path, tabs, above }: Props): ReactElement {
  const { tab } = useParams();
  const current = tabs.find((each) => each.path === tab);
  if (!current) return <Navigate to={`${path}/${tabs[0]?.path}`} replace />;
  return (
    <Page title={title}>
      {above}
      <TabLinks
        label={`Parts of ${title}`}
        tabs={tabs.map((each) => ({ to: `${path}/${each.path}`, label: each.label }))}
      />
      <current.View />
    </Page>
  );
}
