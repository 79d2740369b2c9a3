import {
  findInWork,
  findVersion,
  Status,
  type Version,
  versionName,
} from '@shared/features/budget-templates';
import type { ReactElement } from 'react';
import { useLocation, useParams } from 'react-router';
import { LinkButton } from '../../components/links';
import { Page } from '../../components/page';
import { Redirect } from '../../components/redirect';
import { useIsHeadquarters, useReference, useSession } from '../../components/session';
import { TabLinks } from '../../components/tab-links';
import { LineForm } from './line-form';
import { datesOf, StatusTag, useMayEdit } from './parts';
import { templatesPath, versionPath } from './paths';
import { CopyForm, RenumberForm, SectionForm } from './section-forms';
import { AddVersionForm, ChangeTemplateForm } from './template-forms';
import { VersionAbout } from './version-about';
import { LinksForm, MoveForm, ReleaseForm, VersionForm } from './version-forms';
import { VersionPrint } from './version-print';
import { VersionSections } from './version-sections';
import { VersionStanding } from './version-standing';

type Props = { version: Version };

const TABS = { sections: 'Sections', about: 'Links and versions', tests: 'Test runs', print: 'Print' };

/** The usual way on from each status. The rarer moves are under Links and versions. */
function NextSteps({ version: { id, status, isExample, template } }: Props): ReactElement {
  const isFree = !findInWork(useReference(), template.id);
  if (isExample) return <LinkButton to={templatesPath('list', 'add', id)}>Copy into a template</LinkButton>;
  return (
    <>
      {(status === 'T' || status === 'X') && (
        <LinkButton variant="default" to={versionPath(id, 'move', 'P')}>
          Back to Pending
        </LinkButton>
      )}
      {status === 'P' && <LinkButton to={versionPath(id, 'move', 'T')}>Move to Test</LinkButton>}
      {status === 'T' && <LinkButton to={versionPath(id, 'release')}>Set the release date</LinkButton>}
      {status === 'C' && isFree && <LinkButton to={versionPath(id, 'add-version')}>Add a version</LinkButton>}
    </>
  );
}

function View({ version }: Props): ReactElement {
  const { view, detail, lineKey } = useParams();
  const { versionPanels } = useSession().screens;
  const section = version.sections.find(({ code }) => code === detail);
  const line = section?.lines.find(({ key }) => key === lineKey);
  const status = Status.safeParse(detail).data;
  const views: Record<string, ReactElement | false | undefined> = {
    sections: <VersionSections version={version} shownCode={detail} />,
    about: <VersionAbout version={version} />,
    tests: (
      <>
        {[...versionPanels.entries()].map(([place, Panel]) => (
          <Panel key={place} versionId={version.id} />
        ))}
      </>
    ),
    print: <VersionPrint version={version} />,
    template: <ChangeTemplateForm version={version} />,
    'add-version': (
      <AddVersionForm templateId={version.template.id} back={versionPath(version.id, 'about')} />
    ),
    change: <VersionForm version={version} />,
    links: <LinksForm version={version} />,
    move: status && <MoveForm version={version} status={status} />,
    release: <ReleaseForm version={version} />,
    copy: <CopyForm version={version} />,
    section: (section || !detail) && <SectionForm version={version} section={section} />,
    renumber: section && <RenumberForm version={version} section={section} />,
    line: section && (line || !lineKey) && <LineForm version={version} section={section} line={line} />,
  };
  return new Map(Object.entries(views)).get(view ?? '') || <Redirect to={versionPath(version.id)} />;
}

export function VersionPage(): ReactElement {
  const [{ versionId = '', view = '' }, { pathname }] = [useParams(), useLocation()];
  const [reference, mayEdit, isHeadquarters] = [useReference(), useMayEdit(), useIsHeadquarters()];
  const version = findVersion(reference, versionId);
  const list = isHeadquarters ? templatesPath('list') : '/settings/templates';
  if (!version) return <Redirect to={list} />;
  const isTab = view in TABS;
  const lead = (
    <>
      {version.isExample ? version.template.code : versionName(version)} <StatusTag version={version} />{' '}
      {datesOf(version)}
    </>
  );
  const actions = (
    <>
      <LinkButton variant="subtle" to={list}>
        All templates
      </LinkButton>
      {mayEdit && <NextSteps version={version} />}
    </>
  );
  return (
    <Page title={version.template.name} lead={lead} actions={isTab && actions}>
      {isTab && (
        <>
          {(isHeadquarters || version.isExample) && <VersionStanding version={version} />}
          <TabLinks
            label="Parts of the version"
            tabs={Object.entries(TABS)
              .filter(([path]) => isHeadquarters || path !== 'tests')
              .map(([path, label]) => ({ to: versionPath(versionId, path), label }))}
          />
        </>
      )}
      <View key={pathname} version={version} />
    </Page>
  );
}
