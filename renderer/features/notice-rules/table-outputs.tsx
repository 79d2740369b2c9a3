import { Group } from '@mantine/core';
import { codeName, coverageName, shownValue, type TableName } from '@shared/features/notice-rules';
import { type ColumnOf, reportOf } from '@shared/reports';
import type { ReactElement } from 'react';
import { ReportOutputs } from '../../components/report-outputs';
import { useReference, useToday } from '../../components/session';
import { useWork } from '../../components/use-work';
import type { Entry } from './entries';
import { type FieldName, LABELS } from './fields';
import { openingOf } from './paragraph';
import { useRules } from './set-up';
import { VIEWS } from './views';

type Props<Name extends TableName> = { name: string; only: string; table: Name; entries: Entry<Name>[] };

/** AN-39: the rows on the screen, with all their fields, on paper or in a file. */
export function TableOutputs<Name extends TableName>({
  name,
  only,
  table,
  entries,
}: Props<Name>): ReactElement {
  const [reference, date, rules, work] = [useReference(), useToday(), useRules(), useWork()];
  const meanings: { [Field in FieldName]?: (code: string) => string } = {
    action: (code) => codeName(rules, 'actionCodes', code),
    noticeType: (code) => codeName(rules, 'noticeTypes', code),
    paragraph: (key) => openingOf(reference, key, date),
    coverage: coverageName,
  };
  const columns = VIEWS[table].fields.map(
    (field): ColumnOf<Entry<Name>> => ({
      heading: LABELS[field],
      kind: 'text',
      of({ row }) {
        const value = row[field];
        return (typeof value === 'string' && meanings[field]?.(value)) || shownValue(value);
      },
    }),
  );
  const report = reportOf(entries, {
    code: 'CL-205',
    name,
    subtitle: only ? `Only ${only}` : 'All rows',
    date,
    isAnonymous: true,
    columns: [...columns, { heading: 'Standing', kind: 'code', of: ({ standing }) => standing }],
    counts: [{ label: 'Rows', count: entries.length }],
  });
  return (
    <>
      <Group gap="xs" my="xs">
        <ReportOutputs report={report} work={work} />
      </Group>
      {work.outcome}
    </>
  );
}
