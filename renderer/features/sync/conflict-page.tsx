import { Text } from '@mantine/core';
import { catalog } from '@shared/features';
import { describeEntry } from '@shared/kernel/describe-change';
import type { Records } from '@shared/kernel/records';
import { listInWords } from '@shared/kernel/text';
import { type Conflict, maySettle } from '@shared/sync/conflicts';
import { type ReactElement, useCallback } from 'react';
import { useParams } from 'react-router';
import { titleOf } from '../../components/history-list';
import { LinkButton } from '../../components/links';
import { Page } from '../../components/page';
import { Redirect } from '../../components/redirect';
import { memberPath } from '../../components/screens';
import { useSession, useSnapshot, useWorker } from '../../components/session';
import { Callout } from '../../components/tone';
import { useLive } from '../../components/use-loaded';
import { isMember, nameOfSubject } from './about';
import { ConflictChoice } from './conflict-choice';
import { ConflictVersions } from './conflict-versions';
import { whySetAside } from './objections';

/** Where adding the member is itself what was set aside, only that change knows the name. */
function nameIfAdded({ entry }: Conflict, onFile: Records): string | undefined {
  const changes = entry.changes.filter(({ id }) => id === entry.subject && !onFile.findStored(id));
  return describeEntry({ changes }, onFile, catalog)[0];
}

/** A subject's conflicts, one at a time and oldest first, since each may build on the one before. */
export function ConflictPage(): ReactElement | null {
  const { subject = '' } = useParams();
  const { store } = useSession();
  const [snapshot, worker] = [useSnapshot(), useWorker()];
  const loaded = useLive(
    subject,
    useCallback(
      async () => ({ ...(await store.view(subject)), onFile: await store.load(subject) }),
      [store, subject],
    ),
  );
  if (!loaded) return null;
  const { conflicts, history, onFile } = loaded;
  const member = isMember(subject, snapshot) ? memberPath(subject) : undefined;
  const conflict = conflicts.find((each) => maySettle(worker, each)) ?? conflicts[0];
  // The member's page tells what is left to do, such as a corrected notice.
  if (!conflict) return <Redirect to={member ?? '/sync'} />;
  const others = conflicts
    .filter((each) => each !== conflict)
    .map(({ entry }) => titleOf(entry).toLowerCase());
  return (
    <Page
      title={`Conflict: ${nameIfAdded(conflict, onFile) ?? nameOfSubject(subject, snapshot)}`}
      actions={
        member && (
          <LinkButton to={member} variant="default" size="xs">
            Open the member
          </LinkButton>
        )
      }
    >
      <Callout tone="caution">{whySetAside(conflict)}</Callout>
      <ConflictVersions entry={conflict.entry} history={history} records={onFile} />
      <ConflictChoice key={conflict.entry.id} conflict={conflict} records={onFile} />
      {others.length > 0 && (
        <Text size="sm" c="dimmed">
          To be settled after this one: {listInWords(others)}.
        </Text>
      )}
    </Page>
  );
}
