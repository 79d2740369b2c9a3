import { notifications } from '@mantine/notifications';
import type { Platform } from '@shared/platform';
import { type ReactElement, useEffect, useState } from 'react';
import { type Screens, screensFor } from '../components/screens';
import { SessionContext } from '../components/session';
import { announceFailure } from '../components/use-run';
import { createPdfMaker } from '../printing';
import type { Keys, Store } from '../store';
import { Frame, type SampleActions } from './frame';

const CALENDAR_CHECK_MS = 30_000;

type Props = {
  store: Store;
  keys: Keys;
  platform: Platform;
  screens: Screens;
  sample?: SampleActions;
  onLock(): void;
};

/** Lives from unlock to lock. When it goes, the data key and every decrypted record go with it. */
export function Unlocked({ sample, onLock, ...parts }: Props): ReactElement {
  const [session] = useState(() => ({
    ...parts,
    screens: screensFor(parts.store.officeId, parts.screens),
    pdfMaker: createPdfMaker(),
    isSample: sample !== undefined,
    lock: onLock,
  }));
  useEffect(() => {
    const timer = setInterval(() => session.store.refresh().catch(announceFailure), CALENDAR_CHECK_MS);
    return () => {
      clearInterval(timer);
      session.pdfMaker.stop();
      notifications.clean();
    };
  }, [session]);
  return (
    <SessionContext value={session}>
      <Frame sample={sample} />
    </SessionContext>
  );
}
