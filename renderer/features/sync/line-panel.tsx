import { Button, Progress, Stack, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { briefInstant, formatTime } from '../../components/instants';
import { useIsPartial, useLineState, useSession, useStanding } from '../../components/session';
import { Callout } from '../../components/tone';
import { WorkstationWarnings } from '../../components/workstation-warnings';
import type { Trouble } from '../../sync';

/** Trouble that mends by itself, and is no more than being offline. */
export const isPassing = ({ kind }: Trouble): boolean =>
  ['no-line', 'unavailable', 'too-many'].includes(kind);

/** Trouble that only a new enrollment code mends. */
export const needsCode = ({ kind }: Trouble): boolean => ['unknown', 'revoked', 'code'].includes(kind);

const RECONNECT = 'A supervisor can connect it again with a new enrollment code, under "This workstation".';

const IN_WORDS: Partial<Record<Trouble['kind'], string>> = {
  unknown: `Headquarters does not know this workstation. ${RECONNECT}`,
  revoked: `Headquarters has revoked this workstation. ${RECONNECT} Its unsent changes then wait for a supervisor's review.`,
  suspended:
    'Headquarters was restored from a backup, and must confirm this workstation before it can sync again. Let them know.',
};

function TroubleCallout({ trouble, action }: { trouble: Trouble; action: ReactElement }): ReactElement {
  const [{ nextTryAt }, isPartial] = [useLineState(), useIsPartial()];
  return (
    <Callout tone={isPassing(trouble) ? 'plain' : 'problem'} action={action}>
      {isPassing(trouble) && <b>Offline. </b>}
      {IN_WORDS[trouble.kind] ?? trouble.message} Your work is safe on this computer
      {!isPartial && ', and you can go on working and printing'}.
      {nextTryAt && ` The next try is at ${formatTime(nextTryAt)}.`}
    </Callout>
  );
}

function LineCallout(): ReactElement {
  const { schedule } = useSession();
  const [{ link, progress }, { isBusy, trouble }] = [useStanding(), useLineState()];
  const last = progress.lastSyncAt ? `It last had everything at ${briefInstant(progress.lastSyncAt)}.` : '';
  if (!link.connection) {
    return (
      <Callout tone="caution">
        This workstation is not connected to headquarters, so it holds the only copy of the office's records.
        A supervisor can connect it, or save a backup, under "This workstation".
      </Callout>
    );
  }
  if (!link.connection.address) return <Callout tone="plain">This workstation syncs by file. {last}</Callout>;
  const action = (
    <Button size="xs" loading={isBusy} onClick={schedule.syncNow}>
      Sync now
    </Button>
  );
  if (trouble) return <TroubleCallout trouble={trouble} action={action} />;
  return (
    <Callout tone={last ? 'good' : 'plain'} action={action}>
      Connected to headquarters. This workstation syncs after each change and every minute. {last}
    </Callout>
  );
}

/** How things stand with headquarters, and what to do about it. */
export function LinePanel(): ReactElement {
  const { progress, journalNotice } = useStanding();
  const { done, total } = progress.fetched;
  return (
    <Stack gap="xs">
      {journalNotice && <Callout tone={journalNotice.tone}>{journalNotice.text}</Callout>}
      <WorkstationWarnings />
      <LineCallout />
      {done < total && (
        <div>
          <Progress value={(100 * done) / total} aria-label="Fetched from headquarters" />
          <Text size="sm" c="dimmed">
            Fetched {done.toLocaleString('en-US')} of {total.toLocaleString('en-US')} entries.
          </Text>
        </div>
      )}
    </Stack>
  );
}
