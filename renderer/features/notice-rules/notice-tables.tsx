import { NOTICE_RULES, TABLE_NAMES, type TableName } from '@shared/features/notice-rules';
import { paragraphKeys } from '@shared/features/wording';
import type { ReactElement } from 'react';
import { HistoryList } from '../../components/history-list';
import { Panel } from '../../components/page';
import { Redirect } from '../../components/redirect';
import { useReference, useToday } from '../../components/session';
import { TabLinks } from '../../components/tab-links';
import { useSettingsDetail } from '../office';
import { entriesOf } from './entries';
import { CopyForm, DeleteForm, RestoreForm, RowForm } from './forms';
import { slugOf, tablePath } from './paths';
import { RuleTable } from './rule-table';
import { useRules } from './set-up';
import { VIEWS } from './views';

const TABS = [
  ...TABLE_NAMES.map((table) => ({ to: tablePath(table), label: VIEWS[table].label })),
  { to: tablePath('history'), label: 'History' },
];

function OneTable({ table, slug, step }: { table: TableName; slug?: string; step?: string }): ReactElement {
  const entries = entriesOf(table, useRules(), paragraphKeys(useReference(), useToday()));
  const entry = entries.find(({ key }) => slugOf(key) === slug);
  if (step === 'add') return <RowForm table={table} />;
  if (step === 'copy') return <CopyForm />;
  if (entry && step === 'change') return <RowForm table={table} entry={entry} />;
  if (entry && step === 'delete') return <DeleteForm entry={entry} />;
  if (entry && step === 'restore') return <RestoreForm entry={entry} />;
  return <RuleTable table={table} entries={entries} firstKey={entry?.key} />;
}

/** Headquarters keeps the tables, and an office reads them. */
export function NoticeTables(): ReactElement {
  const [detail, reference] = [useSettingsDetail(), useReference()];
  const [tab, slug, step] = detail.split('/');
  const table = TABLE_NAMES.find((name) => name === tab);
  if (!table && tab !== 'history') return <Redirect to={tablePath('noticeTypes')} />;
  return (
    <>
      <TabLinks label="Notice tables" tabs={TABS} />
      {table ? (
        <OneTable key={detail} table={table} slug={slug} step={step} />
      ) : (
        <Panel title="Changes to the notice tables">
          <HistoryList subject={NOTICE_RULES} records={reference} />
        </Panel>
      )}
    </>
  );
}
