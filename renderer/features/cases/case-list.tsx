import { Checkbox, Group, Paper, Text } from '@mantine/core';
import { type CaseCard, caseCard } from '@shared/features/cases';
import { type MemberCard, memberCard } from '@shared/features/members';
import { type Day, formatMonth } from '@shared/kernel/calendar';
import { digestOf } from '@shared/kernel/digest';
import { formatMemberNumber } from '@shared/kernel/identifiers';
import { getProgram } from '@shared/kernel/packs';
import { fold, plural } from '@shared/kernel/text';
import { type ReactElement, useState } from 'react';
import { DataTable } from '../../components/data-table';
import { matchesWords } from '../../components/form';
import { byRank, defineGathering, useGathered } from '../../components/gathering';
import { workerName } from '../../components/history-list';
import { LinkButton, TextLink } from '../../components/links';
import { Empty } from '../../components/page';
import { casePath } from '../../components/screens';
import { SearchBox } from '../../components/search-box';
import { useSession, useSnapshot } from '../../components/session';

type Listed = CaseCard & { id: string; head: MemberCard; rank: string };

const officeCases = defineGathering({
  picker:
    () =>
    (summary): Listed[] => {
      const [head, card] = [digestOf(summary, memberCard), digestOf(summary, caseCard)];
      return head && card && !head.mergedInto
        ? [{ ...card, id: summary.subject, head, rank: fold(head.name) }]
        : [];
    },
  order: byRank,
});

const notEnded = <Each extends { end: Day | null }>(all: readonly Each[], today: Day): Each[] =>
  all.filter(({ end }) => end === null || end >= today);

const wordsOf = ({ head, persons }: Listed): string =>
  [head.number, head.caseNumber, ...persons.map(({ name }) => name)].join(' ');

export function CaseList(): ReactElement {
  const [{ store }, { today, reference }, all] = [useSession(), useSnapshot(), useGathered(officeCases)];
  const [query, setQuery] = useState('');
  const [onlyMine, setOnlyMine] = useState(false);
  const rows = all.filter(
    (each) =>
      (!onlyMine || each.head.workerId === store.workerId) && (!query || matchesWords(wordsOf(each), query)),
  );
  return (
    <Paper p="md">
      <Group mb="xs">
        <SearchBox
          label="Search cases"
          placeholder="Anyone in the household, or an ID"
          value={query}
          onChange={setQuery}
        />
        <Checkbox label="Only my cases" checked={onlyMine} onChange={() => setOnlyMine(!onlyMine)} />
        <Text size="sm" c="dimmed" ml="auto" role="status">
          {plural(rows.length, 'case')}
        </Text>
      </Group>
      {rows.length === 0 ? (
        <Empty action={all.length === 0 && <LinkButton to="/members">Go to Members</LinkButton>}>
          {all.length === 0
            ? 'There are no cases yet. Find or add the head of the household, and open one on their Case tab.'
            : 'No case matches. Try fewer letters.'}
        </Empty>
      ) : (
        <DataTable
          key={query}
          label="Cases"
          rows={rows}
          keyOf={({ id }) => id}
          columns={[
            {
              heading: 'Case',
              kind: 'tight',
              cell: ({ id, head }) => <TextLink to={casePath(id)}>{head.name}</TextLink>,
            },
            { heading: 'Member ID', kind: 'tight', cell: ({ head }) => formatMemberNumber(head.number) },
            { heading: 'People', kind: 'figure', cell: ({ persons }) => notEnded(persons, today).length },
            {
              heading: 'Covered by',
              cell: ({ coverages }) =>
                [...new Set(notEnded(coverages, today).map(({ program }) => getProgram(program).label))].join(
                  ', ',
                ) || 'Nothing',
            },
            {
              heading: 'Redetermine in',
              kind: 'tight',
              cell: ({ coverages }) => {
                const [month] = notEnded(coverages, today)
                  .flatMap(({ redetermineIn }) => redetermineIn ?? [])
                  .sort();
                return month && formatMonth(month);
              },
            },
            { heading: 'Worker', kind: 'tight', cell: ({ head }) => workerName(reference, head.workerId) },
          ]}
        />
      )}
    </Paper>
  );
}
