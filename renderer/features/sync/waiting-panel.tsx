import { Text } from '@mantine/core';
import { plural } from '@shared/kernel/text';
import { type ReactElement, useCallback, useState } from 'react';
import { DataTable, Pager } from '../../components/data-table';
import { titleOf, whenOf } from '../../components/history-list';
import { Empty, Panel } from '../../components/page';
import { useSession, useSnapshot, useStanding } from '../../components/session';
import { useLive } from '../../components/use-loaded';
import { About } from './about';

const PER_PAGE = 25;

export function WaitingPanel(): ReactElement {
  const { store } = useSession();
  const { changesWaiting } = useSnapshot();
  const files = useStanding().progress.unsentFiles.length;
  const [wanted, setPage] = useState(1);
  const page = Math.min(wanted, Math.max(1, Math.ceil(changesWaiting / PER_PAGE)));
  const [oldest] =
    useLive(
      'oldest',
      useCallback(() => store.waiting(Math.max(0, changesWaiting - 1), 1), [store, changesWaiting]),
    ) ?? [];
  const entries = useLive(
    'waiting',
    useCallback(() => store.waiting((page - 1) * PER_PAGE, PER_PAGE), [store, page]),
  );
  return (
    <Panel title="Waiting to be sent">
      {changesWaiting + files === 0 && (
        <Empty>Nothing is waiting. A change that you save is listed here until headquarters has it.</Empty>
      )}
      {changesWaiting > 0 && oldest && entries && (
        <>
          <Text size="sm">
            {plural(changesWaiting, 'change')}, the oldest since {whenOf(oldest)}.
          </Text>
          <DataTable
            label="Changes waiting"
            rows={entries}
            keyOf={({ id }) => id}
            columns={[
              { heading: 'When', kind: 'tight', cell: whenOf },
              { heading: 'What', cell: titleOf },
              { heading: 'About', cell: ({ subject }) => <About subject={subject} /> },
              { heading: 'Who', cell: ({ workerName }) => workerName },
            ]}
          />
        </>
      )}
      <Pager label="changes" page={page} count={changesWaiting} perPage={PER_PAGE} onChange={setPage} />
      {files > 0 && (
        <Text size="sm">Headquarters has yet to get {plural(files, 'letter file')} from here.</Text>
      )}
    </Panel>
  );
}
