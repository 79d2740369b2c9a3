import { Checkbox, TextInput } from '@mantine/core';
import { levelLabel } from '@shared/features/level-of-care';
import { countByWorker, type Move } from '@shared/features/reassign';
import { formatMemberNumber } from '@shared/kernel/identifiers';
import type { Worker } from '@shared/kernel/office';
import { fold } from '@shared/kernel/text';
import { type ReactElement, useState } from 'react';
import { type Column, DataTable } from '../../components/data-table';
import { workerName } from '../../components/history-list';
import { Panel } from '../../components/page';
import { useReference, useUses } from '../../components/session';
import { type Case, workerLabel } from './cases';

const LEVEL_OF_CARE: Column<Case> = {
  heading: 'Level of care',
  cell: ({ levels }) => levels.map(levelLabel).join('; '),
};

type Moves = readonly Move<Case>[];

const figure = (count: number): string => count.toLocaleString('en-US');
const isInCare = ({ levels }: Case): boolean => levels.length > 0;

/** How many cases a worker has now, gives, gets, and has in the end. */
function flowOf(
  cases: readonly Case[],
  moves: Moves,
): (id: string) => Record<'now' | 'gives' | 'gets' | 'after', number> {
  const counts = [cases, moves.map((move) => move.case), moves.map(({ to }) => ({ workerId: to }))].map(
    countByWorker,
  );
  return (id) => {
    const [now = 0, gives = 0, gets = 0] = counts.map((each) => each.get(id));
    return { now, gives, gets, after: now - gives + gets };
  };
}

type CaseloadsProps = { workers: readonly Worker[]; cases: readonly Case[]; moves: Moves };

export function CaseloadsAfter({ workers, cases, moves }: CaseloadsProps): ReactElement {
  const flow = flowOf(cases, moves);
  const careFlow = flowOf(
    cases.filter(isInCare),
    moves.filter((move) => isInCare(move.case)),
  );
  const signed = (sign: string, count: number): string => (count > 0 ? sign + figure(count) : '');
  return (
    <DataTable
      label="Caseloads afterwards"
      rows={workers}
      keyOf={({ id }) => id}
      columns={[
        { heading: 'Worker', cell: workerLabel },
        { heading: 'Now', kind: 'figure', cell: ({ id }) => figure(flow(id).now) },
        { heading: 'Gives', kind: 'figure', cell: ({ id }) => signed('−', flow(id).gives) },
        { heading: 'Gets', kind: 'figure', cell: ({ id }) => signed('+', flow(id).gets) },
        { heading: 'Afterwards', kind: 'figure', cell: ({ id }) => <b>{figure(flow(id).after)}</b> },
        { heading: 'In care', kind: 'figure', cell: ({ id }) => figure(careFlow(id).after) },
      ]}
    />
  );
}

type ListProps = {
  cases: readonly Case[];
  moves: Moves;
  /** Present while the cases are chosen one by one. */
  ticked?: ReadonlySet<string>;
  onTick(ticked: ReadonlySet<string>): void;
};

export function CaseList({ cases, moves, ticked, onTick }: ListProps): ReactElement {
  const reference = useReference();
  const [query, setQuery] = useState('');
  const wanted = fold(query.trim());
  const takers = new Map(moves.map((move) => [move.case.id, workerName(reference, move.to)]));
  function toggle(id: string): void {
    const next = new Set(ticked);
    if (!next.delete(id)) next.add(id);
    onTick(next);
  }
  const columns: Column<Case>[] = [
    {
      heading: 'Member',
      kind: 'tight',
      cell: ({ id, card }) =>
        ticked ? (
          <Checkbox label={card.name} checked={ticked.has(id)} onChange={() => toggle(id)} />
        ) : (
          card.name
        ),
    },
    { heading: 'Member ID', kind: 'tight', cell: ({ card }) => formatMemberNumber(card.number) },
    ...(useUses('long-term-care') ? [LEVEL_OF_CARE] : []),
    { heading: 'Worker now', kind: 'tight', cell: ({ workerId }) => workerName(reference, workerId) },
    { heading: 'Goes to', kind: 'tight', cell: ({ id }) => <b>{takers.get(id)}</b> },
  ];
  const search = (
    <TextInput
      size="xs"
      aria-label="Find among these cases"
      placeholder="Find by name or ID"
      value={query}
      onChange={({ currentTarget }) => setQuery(currentTarget.value)}
    />
  );
  const digits = wanted.replaceAll('-', '');
  const rows = cases.filter(({ rank, card }) => rank.includes(wanted) || card.number.includes(digits));
  return (
    <Panel title={ticked ? 'Tick the cases' : 'The cases'} actions={search}>
      <DataTable label="Cases" rows={rows} keyOf={({ id }) => id} columns={columns} />
    </Panel>
  );
}
