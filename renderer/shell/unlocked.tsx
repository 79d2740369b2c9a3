import { notifications } from '@mantine/notifications';
import { officeKind, workerKind } from '@shared/kernel/office';
import type { Platform } from '@shared/platform';
import { type ReactElement, useEffect, useMemo, useState } from 'react';
import { v7 as newId } from 'uuid';
import { type Screens, screensFor } from '../components/screens';
import { type Session, SessionContext, useIsPartial, useReference, useSession } from '../components/session';
import { announceFailure } from '../components/use-run';
import { createPdfMaker } from '../printing';
import type { Store, Workstation } from '../store';
import { Schedule, SyncClient } from '../sync';
import { CatchingUp } from './catching-up';
import { Frame, type SampleActions } from './frame';
import { useIdleLock } from './use-idle-lock';

const CALENDAR_CHECK_MS = 30_000;
const IDLE_MINUTES = 15;

type Props = {
  store: Store;
  workstation: Workstation;
  platform: Platform;
  screens: Screens;
  sample?: SampleActions;
  onLock(): void;
};

function Inside({ sample }: Pick<Props, 'sample'>): ReactElement {
  const session = useSession();
  const { store, lock } = session;
  const [reference, isPartial] = [useReference(), useIsPartial()];
  const [isPatient, setPatient] = useState(isPartial);
  const office = reference.find(officeKind, store.officeId);
  const canWork = office !== undefined && reference.find(workerKind, store.workerId) !== undefined;
  useIdleLock(office?.idleMinutes ?? IDLE_MINUTES, lock);
  useEffect(() => session.platform.onMenu('lock', lock), [session, lock]);
  const programs = office?.programs;
  const narrowed = useMemo(
    () => ({ ...session, screens: screensFor(session.store.officeId, programs ?? [], session.screens) }),
    [session, programs],
  );
  return (
    <SessionContext value={narrowed}>
      {canWork && !(isPatient && isPartial) ? (
        <Frame sample={sample} />
      ) : (
        <CatchingUp onGoOn={canWork ? () => setPatient(false) : undefined} />
      )}
    </SessionContext>
  );
}

/** Lives from unlock to lock. When it goes, the data key and every decrypted record go with it. */
export function Unlocked({ sample, onLock, store, workstation, platform, screens }: Props): ReactElement {
  const [session] = useState((): Session => {
    const client = new SyncClient(store, platform.http, () => newId());
    return {
      store,
      keys: workstation.keys,
      platform,
      client,
      schedule: new Schedule(store, client),
      screens,
      pdfMaker: createPdfMaker(),
      isSample: sample !== undefined,
      backUp: () => workstation.backUp(),
      lock: onLock,
    };
  });
  useEffect(() => {
    const { store, schedule, pdfMaker } = session;
    const timer = setInterval(() => store.refresh().catch(announceFailure), CALENDAR_CHECK_MS);
    const stopSyncing = schedule.start();
    // SYN-13: this proves nothing, but is a good moment to try.
    addEventListener('online', schedule.syncNow);
    return () => {
      clearInterval(timer);
      removeEventListener('online', schedule.syncNow);
      stopSyncing();
      pdfMaker.stop();
      notifications.clean();
    };
  }, [session]);
  return (
    <SessionContext value={session}>
      <Inside sample={sample} />
    </SessionContext>
  );
}
