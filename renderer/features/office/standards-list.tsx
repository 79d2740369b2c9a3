import { figureText, gapsOf, isYearly } from '@shared/features/office';
import { addDays, formatDay } from '@shared/kernel/calendar';
import { DEADLINE_OWNERS, DEADLINES, isDeadline } from '@shared/kernel/deadline-rules';
import { STANDARDS, type StandardName } from '@shared/kernel/standard-names';
import { isUnconfirmed } from '@shared/kernel/standards';
import type { ReactElement, ReactNode } from 'react';
import { ChoiceButton, type Column, DataTable } from '../../components/data-table';
import { Panel } from '../../components/page';
import { useStandards, useToday } from '../../components/session';
import { Tag } from '../../components/tone';
import { ORIGINS } from './series-figures';
import { useShortfalls } from './shortfall-warnings';
import type { Section } from './standard-sections';
import type { Series } from './standard-series';

type KeysProps = { keys: Series[] };

/** Where the figures in force today and those to come are from, if that needs saying. */
function Marks({ keys }: KeysProps): ReactElement {
  const today = useToday();
  const live = keys
    .flatMap(({ figures }) => figures)
    .filter(({ row, replaced }) => replaced !== 'all' && (row.through ?? today) >= today);
  const doubtful = live.filter(({ row }) => isUnconfirmed(row));
  const origins = new Set(live.flatMap(({ origin }) => (origin === 'shipped' ? [] : ORIGINS[origin])));
  return (
    <>
      {[...origins].map((origin) => (
        <Tag key={origin}>{origin}</Tag>
      ))}{' '}
      {doubtful.length > 0 && (
        <Tag tone="caution">
          {doubtful.some(({ row }) => row.effective <= today) ? 'Unconfirmed' : 'Next is unconfirmed'}
        </Tag>
      )}
    </>
  );
}

function InForce({ keys }: KeysProps): ReactElement {
  const [standards, today] = [useStandards(), useToday()];
  const rows = keys.flatMap(({ name, key }) => standards.find(name, today, key) ?? []);
  const [lowest, ...others] = rows.toSorted((a, b) => a.value - b.value).map(figureText);
  if (!lowest) return <Tag tone="problem">Not on file</Tag>;
  return <>{[...new Set([lowest, others.at(-1) ?? lowest])].join(' – ')}</>;
}

/** The last day for which every key has a figure, but for gaps in the past. */
function Through({ keys, isShort }: KeysProps & { isShort: boolean }): ReactElement | null {
  const [standards, today] = [useStandards(), useToday()];
  const [lapse] = keys
    .flatMap((series) => gapsOf(series, standards))
    .filter(({ end }) => (end ?? today) >= today)
    .map(({ begin }) => begin)
    .sort();
  if (!lapse) return null;
  const lastDay = formatDay(addDays(lapse, -1));
  if (!isShort) return <>{lastDay}</>;
  return lapse <= today ? (
    <Tag tone="problem">Ran out {lastDay}</Tag>
  ) : (
    <Tag tone="caution">Runs out {lastDay}</Tag>
  );
}

type Props = {
  section: Section;
  all: Series[];
  chosen?: Series;
  choose(name: StandardName): void;
  action?: ReactNode;
};

/** One line for each standard, however many keys it has. */
export function StandardsList({
  section: { title, names },
  all,
  chosen,
  choose,
  action,
}: Props): ReactElement {
  const shortfalls = useShortfalls();
  const isShort = (name: StandardName): boolean => shortfalls.some((each) => each.name === name);
  const keysOf = (name: StandardName): Series[] => all.filter((each) => each.name === name);
  const columns: Column<StandardName>[] = [
    {
      heading: 'Standard',
      cell: (name) => (
        <>
          <ChoiceButton isChosen={name === chosen?.name} onChoose={() => choose(name)}>
            {STANDARDS[name].label}
          </ChoiceButton>{' '}
          <Marks keys={keysOf(name)} />
        </>
      ),
    },
    { heading: 'Today', kind: 'figure', cell: (name) => <InForce keys={keysOf(name)} /> },
  ];
  if (names.every(isDeadline))
    columns.splice(1, 0, {
      heading: 'Whose',
      kind: 'tight',
      cell: (name) => isDeadline(name) && DEADLINE_OWNERS[DEADLINES[name].owner],
    });
  if (names.some((name) => isYearly(name) || isShort(name)))
    columns.push({
      heading: 'On file through',
      kind: 'tight',
      cell: (name) => <Through keys={keysOf(name)} isShort={isShort(name)} />,
    });
  return (
    <Panel title={title} actions={action}>
      <DataTable
        label={title}
        rows={names}
        keyOf={(name) => name}
        isChosen={(name) => name === chosen?.name}
        columns={columns}
      />
    </Panel>
  );
}
