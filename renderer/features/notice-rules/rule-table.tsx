import { Checkbox, Group, Paper, Text } from '@mantine/core';
import { differences, nameOfRow, TABLES, type TableName } from '@shared/features/notice-rules';
import { capitalized } from '@shared/kernel/text';
import { type ReactElement, useState } from 'react';
import { ChoiceButton, type Column, DataTable, pageOf } from '../../components/data-table';
import { matchesWords } from '../../components/form';
import { LinkButton } from '../../components/links';
import { Empty, Panel } from '../../components/page';
import { SearchBox } from '../../components/search-box';
import { useMay, useReference, useToday } from '../../components/session';
import { SideBySide } from '../../components/side-by-side';
import { Callout, Tag } from '../../components/tone';
import type { Entry } from './entries';
import { withArticle } from './forms';
import { openingOf } from './paragraph';
import { rowPath, type Step } from './paths';
import { useRules } from './set-up';
import { TableOutputs } from './table-outputs';
import { type Lookup, VIEWS } from './views';

type StepProps = { table: TableName; rowKey?: string; step: Step; children: string };

function StepButton({ table, rowKey, step, children }: StepProps): ReactElement | null {
  if (!useMay('statewide.manage')) return null;
  const variant = step === 'change' ? undefined : 'default';
  return (
    <LinkButton to={rowPath(table, rowKey, step)} size="xs" variant={variant}>
      {children}
    </LinkButton>
  );
}

const Tags = ({ entry: { row, standing, faults } }: { entry: Entry }): ReactElement => (
  <>
    {'isActive' in row && !row.isActive && <Tag tone="caution">Inactive</Tag>}{' '}
    {standing !== 'Shipped' && <Tag>{standing}</Tag>} {faults.length > 0 && <Tag tone="problem">To mend</Tag>}
  </>
);

function Detail<Name extends TableName>({ entry }: { entry: Entry<Name> }): ReactElement {
  const { table, key, row, shipped, standing, faults } = entry;
  const [rules, at] = [useRules(), { table, rowKey: key }];
  const mayDelete = table !== 'coverageSettings' || !shipped;
  const actions = (
    <>
      {standing !== 'Deleted' && (
        <StepButton {...at} step="change">
          Change
        </StepButton>
      )}
      {standing !== 'Deleted' && mayDelete && (
        <StepButton {...at} step="delete">
          Delete
        </StepButton>
      )}
      {shipped && standing !== 'Shipped' && (
        <StepButton {...at} step="restore">
          Go back to the shipped row
        </StepButton>
      )}
    </>
  );
  return (
    <Panel title={capitalized(nameOfRow(table, row, rules))} actions={actions}>
      {faults.length > 0 && <Callout tone="problem">{faults.join(' ')}</Callout>}
      {standing === 'Deleted' && <Callout tone="plain">Headquarters has deleted this.</Callout>}
      {shipped && standing === 'Changed' && (
        <Callout tone="plain">Changed by headquarters. {differences(shipped, row).join('. ')}</Callout>
      )}
      {VIEWS[table].detail(row, rules)}
    </Panel>
  );
}

type Props<Name extends TableName> = { table: Name; entries: Entry<Name>[]; firstKey?: string };

export function RuleTable<Name extends TableName>({ table, entries, firstKey }: Props<Name>): ReactElement {
  const [reference, today, rules] = [useReference(), useToday(), useRules()];
  const { label, lead, columns, groupOf } = VIEWS[table];
  // Coming back to a mapping, the list opens on its group or type.
  const [query, setQuery] = useState(/^(.*)\|/.exec(firstKey ?? '')?.[1] ?? '');
  const [onlyChanged, setOnlyChanged] = useState(false);
  const [chosenKey, choose] = useState(firstKey);
  const lookup: Lookup = { rules, opening: (key) => openingOf(reference, key, today) };
  const lines = entries
    .map((entry) => ({
      entry,
      group: groupOf?.(entry.row, rules) ?? '',
      cells: Object.values(columns).map((cell) => cell(entry.row, lookup)),
    }))
    .filter(({ entry }) => !onlyChanged || entry.standing !== 'Shipped')
    .filter(({ group, cells }) => matchesWords([group, ...cells].join(' '), query))
    .sort((a, b) => a.group.localeCompare(b.group) || String(a.cells[0]).localeCompare(String(b.cells[0])));
  const groups = new Map(lines.map(({ group }) => [group, group ? { heading: group } : undefined]));
  const place = Math.max(
    0,
    lines.findIndex(({ entry }) => entry.key === chosenKey),
  );
  const chosen = lines[place]?.entry;
  const paging = useState(pageOf(place));

  return (
    <SideBySide detail={chosen && <Detail entry={chosen} />}>
      <Paper p="md" miw={0}>
        <Text size="sm" c="dimmed" mb="xs">
          {lead}
        </Text>
        <Group mb="xs" gap="xs">
          <SearchBox
            label="Search the table"
            placeholder="Search"
            size="xs"
            flex="1 1 100px"
            value={query}
            onChange={setQuery}
          />
          <Checkbox
            label="Only changed"
            checked={onlyChanged}
            onChange={() => setOnlyChanged(!onlyChanged)}
          />
          <StepButton table={table} step="add">{`Add ${withArticle(TABLES[table].noun)}`}</StepButton>
          {table === 'groupMappings' && (
            <StepButton table={table} step="copy">
              Copy a group
            </StepButton>
          )}
        </Group>
        {lines.length === 0 ? (
          <Empty>No row matches. Try fewer words, or another table.</Empty>
        ) : (
          <DataTable
            label={label}
            rows={lines}
            keyOf={({ entry }) => entry.key}
            groupOf={({ group }) => groups.get(group)}
            isChosen={({ entry }) => entry === chosen}
            isFaded={({ entry }) => entry.standing === 'Deleted'}
            paging={paging}
            columns={Object.keys(columns).map(
              (heading, index): Column<(typeof lines)[number]> => ({
                heading,
                cell: ({ entry, cells }) =>
                  index > 0 ? (
                    cells[index]
                  ) : (
                    <>
                      <ChoiceButton isChosen={entry === chosen} onChoose={() => choose(entry.key)}>
                        {cells[0]}
                      </ChoiceButton>{' '}
                      <Tags entry={entry} />
                    </>
                  ),
              }),
            )}
          />
        )}
        <TableOutputs
          name={label}
          only={[onlyChanged && 'changed rows', query.trim() && `“${query.trim()}”`]
            .filter(Boolean)
            .join(', ')}
          table={table}
          entries={lines.map(({ entry }) => entry)}
        />
      </Paper>
    </SideBySide>
  );
}
