import { Checkbox, Chip, Group, Text } from '@mantine/core';
import { type Day, dayInWords, daysBetween, formatDay } from '@shared/kernel/calendar';
import { plural } from '@shared/kernel/text';
import { type ReactElement, useState } from 'react';
import { DataTable } from '../../components/data-table';
import { LinkButton, TextLink } from '../../components/links';
import { Empty, Page, Panel } from '../../components/page';
import { useMay, useOffice, useToday, useWorker } from '../../components/session';
import { Callout, Tag } from '../../components/tone';
import { useQueue } from '../letters';
import { useMembers } from '../members';
import { UnfinishedForms } from './unfinished-forms';
import { useAgenda } from './use-agenda';

const SOON_DAYS = 7;

function Deadline({ due, today }: { due: Day; today: Day }): ReactElement {
  const days = daysBetween(today, due);
  if (days < 0) return <Tag tone="problem">{plural(-days, 'day')} late</Tag>;
  if (days <= SOON_DAYS)
    return <Tag tone="caution">{days === 0 ? 'Today' : `In ${plural(days, 'day')}`}</Tag>;
  return <>{formatDay(due)}</>;
}

function NothingToDo(): ReactElement {
  const isNew = useMembers().all().length === 0;
  const mayAdd = useMay('members.write');
  return isNew ? (
    <Empty action={mayAdd && <LinkButton to="/members/new">Add a member</LinkButton>}>
      Start by adding a member. Then record the admission and set patient pay, and the letters will be
      waiting.
    </Empty>
  ) : (
    <Empty>Nothing needs doing. Press Ctrl+K to find a member.</Empty>
  );
}

export function TodayPage(): ReactElement {
  const [today, queue] = [useToday(), useQueue()];
  const [onlyMine, setOnlyMine] = useState(false);
  const [wanted, setWanted] = useState('');
  const { id: myId } = useWorker();
  const items = useAgenda().filter(({ workerIds }) => !onlyMine || (workerIds?.includes(myId) ?? true));
  const groups = [...new Set(items.map(({ group }) => group))];
  const shown = groups.includes(wanted) ? wanted : '';
  const countOf = (group: string): number => items.filter((item) => item.group === group).length;
  return (
    <Page title="Today" lead={`${dayInWords(today)} · ${useOffice().name}`}>
      {queue.length > 0 && (
        <Callout
          tone="plain"
          action={
            <LinkButton to="/letters" size="xs">
              Open the letters
            </LinkButton>
          }
        >
          <b>{plural(queue.length, 'letter')}</b> waiting to be printed or mailed.
        </Callout>
      )}
      <UnfinishedForms />
      <Panel
        title="To do"
        actions={
          <Checkbox label="Only my cases" checked={onlyMine} onChange={() => setOnlyMine(!onlyMine)} />
        }
      >
        {groups.length > 1 && (
          <Chip.Group value={shown} onChange={setWanted}>
            <Group gap={6} role="radiogroup" aria-label="Kind of task">
              <Chip name="group" value="" size="xs">
                All {items.length}
              </Chip>
              {groups.map((group) => (
                <Chip name="group" key={group} value={group} size="xs">
                  {group} {countOf(group)}
                </Chip>
              ))}
            </Group>
          </Chip.Group>
        )}
        {items.length === 0 ? (
          <NothingToDo />
        ) : (
          <DataTable
            label="Tasks"
            rows={items.filter(({ group }) => !shown || group === shown)}
            keyOf={({ id }) => id}
            columns={[
              {
                heading: 'Due',
                kind: 'tight',
                cell: ({ due }) => due && <Deadline due={due} today={today} />,
              },
              {
                heading: 'Member',
                kind: 'tight',
                cell: ({ to, name }) => <TextLink to={to}>{name}</TextLink>,
              },
              { heading: 'What', cell: ({ text }) => text },
              {
                heading: 'Kind',
                kind: 'tight',
                cell: ({ group }) => (
                  <Text span inherit c="dimmed">
                    {group}
                  </Text>
                ),
              },
            ]}
          />
        )}
      </Panel>
    </Page>
  );
}

export const AgendaCount = (): ReactElement => <>{useAgenda().length || ''}</>;
