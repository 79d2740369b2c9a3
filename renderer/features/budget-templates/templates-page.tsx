import { TEMPLATES } from '@shared/features/budget-templates';
import type { ReactElement } from 'react';
import { useParams } from 'react-router';
import { HistoryList } from '../../components/history-list';
import { Panel } from '../../components/page';
import { useReference } from '../../components/session';
import { TabbedPage } from '../../components/tabbed-page';
import { IdentifierForm, Identifiers } from './identifiers';
import { TEMPLATES_PATH, templatesPath } from './paths';
import { TableForm, Tables } from './tables';
import { AddTemplateForm, AddVersionForm } from './template-forms';
import { TemplateList } from './template-list';

function ListTab(): ReactElement {
  const { action, detail } = useParams();
  if (action === 'add') return <AddTemplateForm sourceId={detail} />;
  if (action === 'start' && detail)
    return <AddVersionForm templateId={detail} back={templatesPath('list')} />;
  return <TemplateList />;
}

function TablesTab(): ReactElement {
  const { action, detail } = useParams();
  return action ? <TableForm table={detail} /> : <Tables />;
}

const IdentifiersTab = (): ReactElement => (useParams().action ? <IdentifierForm /> : <Identifiers />);

const HistoryTab = (): ReactElement => (
  <Panel title="Changes to templates">
    <HistoryList subject={TEMPLATES} records={useReference()} />
  </Panel>
);

const TABS = [
  { path: 'list', label: 'All templates', View: ListTab },
  { path: 'tables', label: 'Tables', View: TablesTab },
  { path: 'identifiers', label: 'Identifiers', View: IdentifiersTab },
  { path: 'history', label: 'History', View: HistoryTab },
];

export const TemplatesPage = (): ReactElement => (
  <TabbedPage title="Templates" path={TEMPLATES_PATH} tabs={TABS} />
);
