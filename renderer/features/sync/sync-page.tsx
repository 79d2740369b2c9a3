import { type ReactElement, useCallback, useState } from 'react';
import { DataTable, Pager } from '../../components/data-table';
import { titleOf, whenOf, workerName } from '../../components/history-list';
import { TextLink } from '../../components/links';
import { Empty, Page, Panel } from '../../components/page';
import { memberPath } from '../../components/screens';
import { useSession, useSnapshot } from '../../components/session';
import { Callout } from '../../components/tone';
import { useLive } from '../../components/use-loaded';
import { useMembers } from '../members';

const PER_PAGE = 50;

export function SyncPage(): ReactElement {
  const { store, isSample } = useSession();
  const { changesWaiting, reference } = useSnapshot();
  const members = useMembers().all();
  const [page, setPage] = useState(1);
  const entries = useLive(
    'waiting',
    useCallback(() => store.waiting((page - 1) * PER_PAGE, PER_PAGE), [store, page]),
  );
  const about = (subject: string): ReactElement | string => {
    const member = members.find(({ id }) => id === subject);
    if (member) return <TextLink to={memberPath(subject, 'history')}>{member.card.name}</TextLink>;
    return String(Reflect.get(reference.findStored(subject)?.data ?? {}, 'name') ?? '');
  };
  return (
    <Page title="Sync">
      <Callout tone="plain">
        {isSample
          ? 'Nothing in the sample county is ever sent anywhere.'
          : 'This version does not connect to headquarters. Every change is saved on this computer, in order, ready to be sent. This computer holds the only copy.'}
      </Callout>
      <Panel title="Waiting to be sent">
        {changesWaiting === 0 && (
          <Empty>Nothing is waiting. In an office, each change that you save is listed here.</Empty>
        )}
        {changesWaiting > 0 && entries && (
          <DataTable
            label="Changes waiting"
            rows={entries}
            keyOf={({ id }) => id}
            columns={[
              { heading: 'When', kind: 'tight', cell: whenOf },
              { heading: 'What', cell: titleOf },
              { heading: 'About', cell: ({ subject }) => about(subject) },
              { heading: 'Who', cell: ({ workerId }) => workerName(reference, workerId) },
            ]}
          />
        )}
        <Pager label="changes" page={page} count={changesWaiting} perPage={PER_PAGE} onChange={setPage} />
      </Panel>
    </Page>
  );
}
