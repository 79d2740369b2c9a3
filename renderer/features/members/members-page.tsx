import { Checkbox, Group, Paper, Text } from '@mantine/core';
import { formatDay } from '@shared/kernel/calendar';
import { formatMemberNumber } from '@shared/kernel/identifiers';
import { plural } from '@shared/kernel/text';
import { IconUserPlus } from '@tabler/icons-react';
import { type ReactElement, useState } from 'react';
import { useNavigate } from 'react-router';
import { type Column, DataTable } from '../../components/data-table';
import { ImportButton, LinkButton, TextLink } from '../../components/links';
import { Empty, Page } from '../../components/page';
import { memberPath } from '../../components/screens';
import { SearchBox } from '../../components/search-box';
import { useMay, useSession, useSnapshot } from '../../components/session';
import { Tag } from '../../components/tone';
import type { Listed } from './member-search';
import { useMembers } from './use-members';

function MemberLink({ id, card }: Listed): ReactElement {
  return (
    <>
      <TextLink to={memberPath(id)}>{card.name}</TextLink> {card.deathDate && <Tag>Deceased</Tag>}
    </>
  );
}

export function MembersPage(): ReactElement {
  const { screens, store } = useSession();
  const { today, reference } = useSnapshot();
  const [members, navigate] = [useMembers(), useNavigate()];
  const [query, setQuery] = useState('');
  const [onlyMine, setOnlyMine] = useState(false);
  const rows = members.find(query, today).filter(({ card }) => !onlyMine || card.workerId === store.workerId);
  const add = useMay('members.write') && (
    <LinkButton to="/members/new" leftSection={<IconUserPlus size={16} />}>
      Add a member
    </LinkButton>
  );
  const columns: Column<Listed>[] = [
    { heading: 'Name', kind: 'tight', cell: (member) => <MemberLink {...member} /> },
    { heading: 'Member ID', kind: 'tight', cell: ({ card }) => formatMemberNumber(card.number) },
    { heading: 'Born', kind: 'tight', cell: ({ card }) => formatDay(card.birthDate) },
    ...screens.facts.map(
      ({ label, isFigure, show }): Column<Listed> => ({
        heading: label,
        kind: isFigure ? 'figure' : undefined,
        cell: ({ summary }) => show(summary, reference, today),
      }),
    ),
  ];
  return (
    <Page title="Members" actions={add}>
      <Paper p="md">
        <Group mb="xs">
          <SearchBox
            label="Search members"
            placeholder="Name, ID, SSN or birth date"
            autoFocus
            value={query}
            onChange={setQuery}
            onKeyDown={({ key }) => key === 'Enter' && query && rows[0] && navigate(memberPath(rows[0].id))}
          />
          <Checkbox label="Only my cases" checked={onlyMine} onChange={() => setOnlyMine(!onlyMine)} />
          <Text size="sm" c="dimmed" ml="auto" role="status">
            {plural(rows.length, 'member')}
          </Text>
        </Group>
        {rows.length > 0 ? (
          <DataTable key={query} label="Members" rows={rows} columns={columns} keyOf={({ id }) => id} />
        ) : (
          <Empty action={members.all().length === 0 && <ImportButton>Import from a file</ImportButton>}>
            {members.all().length === 0
              ? 'There are no members yet. Add the first one, or bring in a whole caseload.'
              : 'No member matches. Try fewer letters or part of the ID before adding someone new.'}
          </Empty>
        )}
      </Paper>
    </Page>
  );
}
