import type { ComponentType, ReactElement } from 'react';
import { useParams } from 'react-router';
import { Page } from './page';
import { Redirect } from './redirect';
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
  if (!current) return <Redirect to={`${path}/${tabs[0]?.path}`} />;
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
